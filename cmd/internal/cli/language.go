package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// chooseLanguage reads --lang ahead of the other flags, since their help and their errors need it.
// With an error it still gives a language in which to report it.
func chooseLanguage(args []string) (i18n.Lang, error) {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage())
	l, _ := i18n.Parse(locale)
	for _, name := range languagesNamed(args) {
		chosen, known := i18n.Parse(name)
		if !known {
			return l, i18n.At("--lang", i18n.NotAllowed(name, "en | pt"))
		}
		l = chosen
	}
	return l, nil
}

// languagesNamed are the values of every --lang.
func languagesNamed(args []string) []string {
	var names []string
	for i, arg := range args {
		if name, joined := strings.CutPrefix(arg, "--lang="); joined {
			names = append(names, name)
		} else if arg == "--lang" && i+1 < len(args) {
			names = append(names, args[i+1])
		}
	}
	return names
}
