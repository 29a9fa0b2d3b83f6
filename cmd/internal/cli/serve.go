package cli

import (
	"context"
	"errors"
	"net"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/page"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

func (a *app) serve() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use:     "serve",
		Args:    upTo(0),
		Short:   l.T("Start the local web page", "Abre a página web local"),
		Example: "study serve\nstudy serve --addr 127.0.0.1:9000",
	}
	addr := c.Flags().String("addr", "127.0.0.1:8080",
		l.T("address to listen on [default 127.0.0.1:8080]", "endereço de escuta [padrão 127.0.0.1:8080]"))
	c.RunE = func(c *cobra.Command, _ []string) error {
		listener, err := listen(c.Context(), *addr)
		if err != nil {
			return err
		}
		server := page.Server{Version: release, Local: onLoopback(listener)}
		if c.Flags().Changed("lang") {
			server.Lang = &l
		}
		if !server.Local {
			a.say(l.T("anyone who can reach this address can use the page",
				"qualquer pessoa com acesso a este endereço pode usar a página"))
		}
		a.out.print(l.T("Open http://%s/ in a browser. Ctrl-C stops it.\n",
			"Abra http://%s/ no navegador. Ctrl-C encerra.\n", listener.Addr()))
		return failed(server.Serve(c.Context(), listener))
	}
	return c
}

// listen words its errors for the user of --addr.
func listen(ctx context.Context, addr string) (net.Listener, error) {
	_, port, splitErr := net.SplitHostPort(addr)
	_, portErr := strconv.ParseUint(port, 10, 16)
	if splitErr != nil || portErr != nil {
		allowed := i18n.New("host:port, such as 127.0.0.1:8080", "host:porta, como 127.0.0.1:8080")
		return nil, notAllowed("--addr", addr, allowed)
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if inUse(err) {
		return nil, failed(i18n.New(
			"%s is already in use; stop the other program, or choose another port, as in --addr 127.0.0.1:8081",
			"%s já está em uso; feche o outro programa, ou escolha outra porta, como --addr 127.0.0.1:8081", addr))
	}
	if err != nil {
		return nil, failed(i18n.New("cannot listen on %s (%v); choose another --addr",
			"não foi possível escutar em %s (%v); escolha outro --addr", addr, err))
	}
	return listener, nil
}

func onLoopback(listener net.Listener) bool {
	addr, isTCP := listener.Addr().(*net.TCPAddr)
	return isTCP && addr.IP.IsLoopback()
}

func inUse(err error) bool {
	const onWindows = syscall.Errno(10048) // WSAEADDRINUSE
	return errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, onWindows)
}
