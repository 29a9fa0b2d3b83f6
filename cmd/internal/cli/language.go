package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// chooseLanguage reads --lang ahead of the other flags, since their help and their errors need it.
func chooseLanguage(args []string) (i18n.Lang, error) {
	l, _ := i18n.Parse(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage()))
	for i, arg := range args {
		name, given := strings.CutPrefix(arg, "--lang=")
		if arg == "--lang" && i+1 < len(args) {
			name, given = args[i+1], true
		}
		if !given {
			continue
		}
		chosen, known := i18n.Parse(name)
		if !known {
			return l, i18n.At("--lang", i18n.NotAllowed(name, "en | pt"))
		}
		l = chosen
	}
	return l, nil
}
