package page

import (
	"net/url"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

func TestEachSwitchMakesItsOneChange(t *testing.T) {
	const (
		fromSimple = "&shown_scheme=simple&scheme="
		fromFramed = "&shown_scheme=framed&scheme="
	)
	cases := []struct{ name, asked, want string }{
		{
			name:  "further floors keep their grid",
			asked: "floors=2&column_spacing=5&more_loads=1floor@2m&loading=load",
			want:  "column_spacing=5&load=605kN&more_loads=1floor@2m",
		},
		{
			name:  "a load is counted in floors of the grid that is set aside",
			asked: "load=907.5kN&aside.column_spacing=5&loading=floors",
			want:  "column_spacing=5&floors=3",
		},
		{name: "a load in tonnes", asked: "load=224tf&loading=floors", want: "floors=8"},
		{name: "less than a floor", asked: "load=100kN&loading=floors", want: "load=100kN&loading=floors"},
		{name: "over 200 floors", asked: "load=84000kN&loading=floors", want: "load=84000kN&loading=floors"},
		{name: "mistyped floors stay", asked: "floors=six&loading=load", want: "floors=six&loading=load"},
		{
			name:  "a mistyped grid gives no load",
			asked: "floors=6&column_spacing=x&loading=load",
			want:  "column_spacing=x&floors=6&loading=load",
		},
		{name: "an emptied load keeps its switch", asked: "load=&loading=load", want: "loading=load"},
		{
			name:  "an emptied overhang keeps its picture",
			asked: "floors=2&left_overhang=&shown_scheme=overhang",
			want:  "floors=2&shown_scheme=overhang",
		},
		{
			name:  "what only a frame has",
			asked: "floors=2&supports=framed&support_breadth=50" + fromFramed + "simple",
			want:  "aside.support_breadth=50&floors=2",
		},
		{
			name:  "comes back with it",
			asked: "floors=2&aside.support_breadth=50" + fromSimple + "framed",
			want:  "floors=2&support_breadth=50&supports=framed",
		},
		{
			name:  "a place waits for its overhang",
			asked: "floors=2&aside.position=right_tip&aside.right_overhang=1" + fromSimple + "framed",
			want:  "aside.position=right_tip&aside.right_overhang=1&floors=2&supports=framed",
		},
		{name: "a newer value wins", asked: "floors=2&aside.position=right_tip&column_at=2", want: "floors=2&position=2m"},
		{name: "a field replaces its parameter", asked: "floors=2&position=0.3&column_at=", want: "floors=2"},
	}
	for _, c := range cases {
		asked, _ := url.ParseQuery("span=8&" + c.asked)
		want, _ := url.ParseQuery("span=8&" + c.want)
		got := readSubmission(asked).address(i18n.EN, nil)
		if got != route("", want, i18n.EN) {
			t.Errorf("%s: %s leads to %s, want %s", c.name, c.asked, got, c.want)
		}
		if again := readSubmission(want).address(i18n.EN, nil); again != got {
			t.Errorf("%s: a reload of %s leads to %s", c.name, got, again)
		}
	}
	try(t, []exchange{
		{name: "no such thing to set aside", target: "/?aside.fkc=3&" + example, want: "not a parameter"},
		{name: "markup set aside", target: "/?aside.left_span=%3Cb%3Ex&" + example, want: "&lt;b&gt;x", never: "<b>x"},
	})
}
