package report

import (
	"strings"
	"testing"
)

func plainSpaces(text string) string { return strings.ReplaceAll(text, "\u00a0", " ") }

func TestANumberKeepsItsUnit(t *testing.T) {
	// A tilde stands for the no-break space.
	for _, want := range []string{
		"<p>40 × 115~cm, 3,9~% and R$~900.</p>",
		"<dd>4709~kN·m on 28~m², 2~cm²/m</dd>",
		"<p>2 more floors, 3 mãos, the m of 7 </p>",
		`<input value="140 tf" title="5 m"><b>5~m</b>`,
		`<title>115 cm</title><style>a { content: "5 m" }</style><svg><text>5 m</text></svg> 5~m`,
		"<p>cut short at 5~m<b",
	} {
		got := KeepUnits([]byte(strings.ReplaceAll(want, "~", " ")))
		if marked := strings.ReplaceAll(string(got), "\u00a0", "~"); marked != want {
			t.Errorf("got %s, want %s", marked, want)
		}
	}
}
