package cli

import (
	"errors"
	"net"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/page"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

func (a *app) serve() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use: "serve", Args: upTo(0), Example: "study serve\nstudy serve --addr 127.0.0.1:9000",
		Short: l.T("Start the local web page", "Abre a página web local"),
	}
	addr := c.Flags().String("addr", "127.0.0.1:8080", l.T("address to listen on [default 127.0.0.1:8080]", "endereço de escuta [padrão 127.0.0.1:8080]"))
	c.RunE = func(c *cobra.Command, _ []string) error {
		_, port, err := net.SplitHostPort(*addr)
		if _, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil {
			return notAllowed("--addr", *addr, i18n.New("host:port, such as 127.0.0.1:8080", "host:porta, como 127.0.0.1:8080"))
		}
		listener, err := new(net.ListenConfig).Listen(c.Context(), "tcp", *addr)
		if inUse(err) {
			return failed(i18n.New("%s is already in use; stop the other program, or choose another port, as in --addr 127.0.0.1:8081",
				"%s já está em uso; feche o outro programa, ou escolha outra porta, como --addr 127.0.0.1:8081", *addr))
		} else if err != nil {
			return failed(i18n.New("cannot listen on %s (%v); choose another --addr", "não foi possível escutar em %s (%v); escolha outro --addr", *addr, err))
		}
		server := page.Server{Version: release, Local: strings.HasPrefix(listener.Addr().String(), "127.") || strings.HasPrefix(listener.Addr().String(), "[::1]")}
		if c.Flags().Changed("lang") {
			server.Lang = &l
		}
		if !server.Local {
			a.say(l.T("anyone who can reach this address can use the page", "qualquer pessoa com acesso a este endereço pode usar a página"))
		}
		a.out.print(l.T("Open http://%s/ in a browser. Ctrl-C stops it.\n", "Abra http://%s/ no navegador. Ctrl-C encerra.\n", listener.Addr()))
		return failed(server.Serve(c.Context(), listener))
	}
	return c
}

func inUse(err error) bool {
	const onWindows = syscall.Errno(10048) // WSAEADDRINUSE
	return errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, onWindows)
}
