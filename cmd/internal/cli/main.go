// Package cli is the command line of the program.
//
// The app builds the commands. Those about one beam (size, check and solve) share a single, and lay
// an answer.Answer out on the screen, which is stdout. Those that fill a folder share outputFlags.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// The exit statuses.
const (
	exitDone        = 0
	exitFails       = 1
	exitBadInput    = 2
	exitFailure     = 3
	exitInterrupted = 130
)

// release is the version of the program. The release script can replace it.
var release = "1.2.0"

// errFails ends a command whose beam or section fails. Its output has said why.
var errFails = errors.New("the beam fails")

// failure marks an error that is not the input's fault.
type failure struct{ error }

func (f failure) Message() error { return f.error }
func (f failure) Unwrap() error  { return f.error }

// badInput is an error that is the input's fault, although only the work could find it.
type badInput interface {
	error
	BadInput()
}

// failed marks an error from the work itself, unless it is badInput.
func failed(err error) error {
	_, refused := errors.AsType[badInput](err)
	if err == nil || refused {
		return err
	}
	return failure{error: err}
}

// app is one invocation.
type app struct {
	out    *screen
	stderr io.Writer
	l      i18n.Lang
}

// Main runs the program and returns its exit status.
func Main(args []string, stdout, stderr io.Writer) (status int) {
	a := &app{out: &screen{w: stdout}, stderr: stderr}
	ctx, stop := signal.NotifyContext(context.Background(), endingSignals()...)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	defer func() {
		if bug := recover(); bug != nil {
			trace := fmt.Sprint(bug, "\n", string(debug.Stack()))
			a.say(a.l.T("internal error, please report it: %v", "erro interno; por favor, relate-o: %v", trace))
			status = exitFailure
		}
	}()

	err := a.dispatch(ctx, args)
	if a.out.err != nil { // an answer that was not delivered outweighs what it said
		err = failure{error: a.out.err}
	}
	return a.exit(err)
}

// endingSignals are those on which the program cleans up and stops. Under nohup, a hangup stays ignored.
func endingSignals() []os.Signal {
	const hangup = syscall.Signal(1) // SIGHUP, which not every system names
	if signal.Ignored(hangup) {
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, hangup}
}

// dispatch runs the command that the arguments name.
func (a *app) dispatch(ctx context.Context, args []string) error {
	var err error
	a.l, err = chooseLanguage(args)
	if err != nil {
		return err
	}
	root := a.root()
	root.SetArgs(tidy(args))
	return root.ExecuteContext(ctx)
}

// exit reports the error of a command, if it needs reporting, and gives its exit status.
func (a *app) exit(err error) int {
	_, notInput := errors.AsType[failure](err)
	_, noRoom := errors.AsType[spreadsheet.TempError](err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errFails):
		return exitFails
	case errors.Is(err, context.Canceled):
		a.say(a.l.T("interrupted; no file was changed", "interrompido; nenhum arquivo foi alterado"))
		return exitInterrupted
	case notInput, noRoom:
		a.say(a.l.Error(err))
		return exitFailure
	default:
		a.say(a.l.Error(err))
		return exitBadInput
	}
}

// say writes messages to stderr, a line each. There is nowhere to report a failure to do so.
func (a *app) say(messages ...string) {
	for _, message := range messages {
		for line := range strings.Lines(message) {
			text := i18n.OneLine(strings.TrimRight(line, "\n"))
			_, _ = fmt.Fprintln(a.stderr, "study:", text)
		}
	}
}

func (a *app) jsonFlag(c *cobra.Command) *bool {
	return c.Flags().Bool("json", false, a.l.T("print JSON, for scripts", "imprime JSON, para scripts"))
}

// printJSON takes what an encoder returned.
func (a *app) printJSON(data []byte, err error) error {
	if err != nil {
		return failed(err)
	}
	a.out.print(string(data))
	return nil
}

func (a *app) root() *cobra.Command {
	l := a.l
	root := &cobra.Command{
		Use: "study",
		Short: l.T("Size reinforced-concrete transfer beams to NBR 6118",
			"Pré-dimensiona vigas de transição de concreto armado pela NBR 6118"),
		Example: a.l.T("study size --span 7.8 --floors 6", "study size --vão 7,8 --pavimentos 6") +
			"\nstudy run\nstudy serve",
		Version:       release,
		SilenceErrors: true, // Main reports them, in the user's language
		SilenceUsage:  true,
	}
	root.SetOut(a.out)
	root.SetErr(a.stderr)
	root.SetVersionTemplate("study (transferbeam) {{.Version}}\n")
	root.SetHelpFunc(a.help)
	root.SetFlagErrorFunc(flagError)
	root.SetHelpCommand(helpCommand())

	shared := root.PersistentFlags()
	shared.String("lang", "",
		l.T("language: en or pt; by default, that of the system", "idioma: en ou pt; por padrão, o do sistema"))
	shared.BoolP("help", "h", false, l.T("show this help", "mostra esta ajuda"))
	root.Flags().Bool("version", false, l.T("show the version", "mostra a versão"))

	root.AddCommand(a.size(), a.check(), a.solve(), a.serve())     // one beam
	root.AddCommand(a.run(), a.fit(), a.reproduce(), a.initFile()) // studies
	root.AddCommand(a.params(), a.section())
	return group(root)
}

// group makes a command that only holds others. With none named it shows them.
func group(c *cobra.Command) *cobra.Command {
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) > 0 {
			return unknownCommand(c, args[0])
		}
		return c.Help()
	}
	return c
}
