package advice

import (
	"slices"
	"strings"
	"testing"
)

func leading(found *Advice) (names []string) {
	for _, r := range found.Ranked() {
		if r.Leading {
			names = append(names, r.Name)
		}
	}
	return names
}

func TestTheLeastDisruptiveRemediesLead(t *testing.T) {
	cases := map[string]string{
		// Of three widths, two lead. The span would be cut by over half, and so would the floors.
		garage: "width_flange width upstand floor_height",

		// It would be over 150 cm wide, or carry 3 floors of 16.
		"span=8 floors=16 floor_height=3.2 min_headroom=2.3": "upstand floor_height",

		// The storey would grow by over a metre.
		"span=10 floors=25 floor_height=3 min_headroom=2.4": "",

		"span=7.8 floors=3 floor_height=3.2 min_headroom=2.3 objective=cost": "within_depth",
	}
	for given, want := range cases {
		found := advise(t, given)
		if got := leading(found); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: %v lead, want %s", given, got, want)
		}
		ranked, all := len(found.Ranked()), len(found.Remedies.All())
		if ranked != all || all == 0 {
			t.Errorf("%s: %d of %d remedies are ranked", given, ranked, all)
		}
	}
}

func TestAChangeIsDrasticPastWhatAnyoneWouldBuild(t *testing.T) {
	const base = "span=9 floors=12 position=4m floor_height=3 min_headroom=2.3"
	cases := []struct{ name, modest, drastic string }{
		{name: "bw", modest: "120", drastic: "121"},
		{name: "floor_height", modest: "4", drastic: "4.01"},
		{name: "upstand", modest: "110", drastic: "111"},
		{name: "span", modest: "6", drastic: "5.95"},
		{name: "position", modest: "2m", drastic: "1.95m"},
		{name: "floors", modest: "8", drastic: "7"},
	}
	for _, c := range cases {
		weighed := func(value string) Remedy {
			var o Option
			o.Scenario = *read(t, base, map[string]string{c.name: value})
			return weigh(read(t, base, nil), &o)
		}
		modest, drastic := weighed(c.modest), weighed(c.drastic)
		if modest.Drastic || !drastic.Drastic || modest.Disruption >= drastic.Disruption {
			t.Errorf("%s: %s gives %v and %v; %s gives %v and %v", c.name,
				c.modest, modest.Disruption, modest.Drastic, c.drastic, drastic.Disruption, drastic.Drastic)
		}
	}
}
