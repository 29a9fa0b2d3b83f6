package scenarios

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

func TestAxesOfTheBuilding(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"right_span", "none,4,5,6", " 4 5 6"},
		{"right_overhang", "0:1:0.5", " 0.5 1"},
		{"left_overhang", "0m;150cm", " 1.5"},
		{"position", "left_tip,-1.5m,0.5,ponta_direita", "left_tip -1.5m 0.5 right_tip"},
		{"position", "-2:0:1m", "-2m -1m 0m"},
		{"second_position", "none,right_tip", " right_tip"},
		{"more_loads", "8pavimentos@5,2m + 10tf@-1", "100kN@-1m + 8floors@5.2m"},
	} {
		if got, err := values(c.name, c.text); err != nil || got != c.want {
			t.Errorf("%s %s gives %q, %v; want %q", c.name, c.text, got, err, c.want)
		}
		readsBack(t, c.name, c.text)
	}
}

func TestBadValuesOfTheBuilding(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"apoios", "continua", "left_span or right_span"},
		{"apoios", "viga contínua", "left_span or right_span"},
		{"supports", "continuous", "left_span or right_span"},
		{"supports", "overhang", "right_overhang"},
		{"supports", "roller", "cantilever or framed"},
		{"right_span", "0kN", "0kN"},
		{"right_span", "0:1:0.1", "0.5 to 50"},
		{"position", "1.2", "a distance such as"},
		{"position", "left_tip:right_tip", "not a range"},
		{"more_loads", "2.5floors@1m", "whole number"},
	} {
		_, err := values(c.name, c.text)
		wantError(t, c.name+" "+c.text, err, c.want)
	}
}

func TestConflictsOfTheBuilding(t *testing.T) {
	for settings, want := range map[string]string{
		"left_span=4 left_overhang=2":              "not both",
		"right_span=none,4 right_overhang=none,2":  "not both",
		"right_span=4 supports=simple,fixed":       "for a span alone",
		"left_overhang=2 supports=cantilever":      "for a span alone",
		"position=left_tip right_overhang=2":       "give left_overhang",
		"position=right_tip right_overhang=none,2": "give right_overhang",
		"position=-1m": "beyond the span",
		"left_overhang=1;2 second_position=-1.5m":    "use -1 to 5.3 m",
		"right_overhang=2 more_loads=3floors@7.5m":   "use 0 to 7.3 m",
		"support_breadth=50":                         "with framed supports",
		"right_span=4 height=90 left_span_bars=4x20": "with a given height and a span on the left",
		"left_span=4 height=90 left_span_bars=1x20":  "at least 2",
	} {
		_, err := Builtin().With(settingsOf(t, settings)).Grid()
		wantError(t, settings, err, want)
	}
}

func TestFurtherLoadsInFloors(t *testing.T) {
	beams, _, err := all(settingsOf(t, "span=7 load=100kN more_loads=8floors@5.2m tributary_area=20"), nil)
	if err != nil {
		t.Fatal(err)
	}
	s := &beams[0]
	got := s.AppendLoads(nil, s.SpanAt(0))
	want := []beam.Load{beam.PointLoad(100, 350), beam.PointLoad(8*20*10, 520)}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestASavedStudyKeepsItsBuilding(t *testing.T) {
	settings := settingsOf(t, "span=6 floors=2 left_overhang=2 right_span=0:4:2 supports=framed columns_above=false "+
		"support_breadth=auto,60 position=left_tip,-1.5m second_position=none,0.5 more_loads=3floors@-1m")
	want, _, err := all(settings, nil)
	if err != nil {
		t.Fatal(err)
	}
	g, _ := settings.Grid()
	got, err := readStudy(g.Resolved("1.1.0", ""))
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("the saved study gives other beams: %v", err)
	}
}

func TestAListGivesTheBuilding(t *testing.T) {
	const rows = "V1;6;40;0;2,5;ponta direita;biapoiada;biapoiada com balanço\nV2;6;40;4;;-1,5m;aporticada;viga contínua\n"
	for _, header := range []string{
		"Viga;Vão (m);Carga (tf);Vão esquerdo (m);Balanço direito (m);Posição;Apoios;Obs\n",
		"Viga;Vão;Carga (tf);Vão à esquerda;Balanço à direita;Posição;Tipo de apoio;Obs\n",
		"name;span;load_tf;left_span_m;right_overhang_m;position;supports;notes\n",
	} {
		beams, _, err := readList(t, []byte(header+rows), "")
		if err != nil {
			t.Fatal(header, err)
		}
		a, b := beams[0], beams[1]
		if a.Span != 600 || a.LeftSpan != 0 || a.RightOverhang != 250 || a.Position != RightTip() {
			t.Errorf("%sV1 is %+v", header, a)
		}
		if b.LeftSpan != 400 || b.RightOverhang != 0 || b.Position != Distance(-150) || b.Supports != beam.Framed {
			t.Errorf("%sV2 is %+v", header, b)
		}
	}
}

func TestAListNeverLosesWhatStandsBesideTheSpan(t *testing.T) {
	for column, want := range map[string]string{
		"Balanço dir. (m);2":          "=right_overhang",
		"Bal. esq.;1,5":               "=left_overhang",
		"Overhang left (cm);150":      "=left_overhang",
		"Vão esq.;4":                  "=left_span",
		"Vão da direita (m);4":        "=right_span",
		"Vão vizinho (m);4":           "in a column left_span, right_span",
		"Balanço (m);2":               "left_overhang or right_overhang",
		"Apoios;contínua":             "left_span or right_span",
		"Obs;biapoiada com balanço":   "gives a support condition",
		"Posição;1,25":                "a distance such as",
		"Balanço direito;sim":         "read as right_overhang",
		"Carga no balanço dir (kN);9": "looks like a load",
	} {
		_, err := outcome(t, withColumn(column))
		wantError(t, column, err, want)
	}
}

func TestAListOfTheFirstReleaseCarriesTheNewColumns(t *testing.T) {
	s := &Settings{Release: firstRelease, Beams: filepath.Join(t.TempDir(), "beams.csv")}
	text := "Viga;Vão;Carga (tf);Balanço direito (m);Vão esquerdo\nV1;6;40;2;4\n"
	beams, tags, err := all(s, os.WriteFile(s.Beams, []byte(text), 0o600))
	if err != nil || beams[0].Continuous() || !reflect.DeepEqual(tags[0].Labels, []string{"2", "4"}) {
		t.Errorf("got %+v, %v, %v", beams, tags, err)
	}
}
