package scenarios

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
)

// The options of three questions.
var (
	forFlexure  = []string{"md", "d"}
	forCapacity = []string{"md", "d", "as"}
	forShear    = []string{"vsd", "nsd", "md", "d", "asw"}
)

// sectionsOf describes the forces of each section of a list, as in "md 140 | md -80", in kN and m.
func sectionsOf(t *testing.T, options []string, data string, readAs ...string) (forces, doubts string, _ error) {
	t.Helper()
	source := SectionSource{Path: filepath.Join(t.TempDir(), "list.csv"), Options: options}
	if err := os.WriteFile(source.Path, []byte(data), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, text := range readAs {
		header, meaning, _ := strings.Cut(text, "=")
		source.ReadAs = append(source.ReadAs, ReadAs{Header: header, Meaning: meaning})
	}
	sections, err := new(Settings).Sections(source)
	if err != nil {
		return "", "", err
	}
	defer sections.Close() //nolint:errcheck // it is only read

	var described []string
	err = sections.Check(func(row *SectionRow) []SectionFault {
		var parts []string
		for _, name := range slices.Sorted(maps.Keys(row.Options)) {
			if input(name).asField().Signed {
				parts = append(parts, fmt.Sprint(name, " ", input(name).kind.quantity().Outside(row.Options[name])))
			}
		}
		described = append(described, strings.Join(parts, " "))
		return nil
	})
	if err == nil && sections.Len() != int64(len(described)) {
		t.Errorf("Len is %d, for %d sections", sections.Len(), len(described))
	}
	return strings.Join(described, " | "), strings.Join(sections.Doubts(language.English), "\n"), err
}

// withForces is a list of sections of 20 × 60 cm, with further columns.
func withForces(headers string, rows ...string) string {
	text := "Viga;b;h;d;" + headers + "\n"
	for _, row := range rows {
		text += "V1;20;60;55;" + row + "\n"
	}
	return text
}

type sectionCase struct {
	options    []string
	data       string
	readAs     []string
	want, note string // for a list that is refused, want is "" and note is part of the error
}

func (c sectionCase) run(t *testing.T) {
	t.Helper()
	got, said, err := sectionsOf(t, c.options, c.data, c.readAs...)
	if err != nil {
		got = ""
		said = err.Error()
	}
	if got != c.want || !strings.Contains(said, c.note) {
		t.Errorf("%q %q:\n got %q, %q\nwant %q, %q", c.data, c.readAs, got, said, c.want, c.note)
	}
}

func TestACharacteristicForceIsReadForWantOfTheDesignOne(t *testing.T) {
	for _, c := range []sectionCase{
		{options: forFlexure, data: withForces("mk_tf_m", "8"), want: "mk 80"},
		{options: forFlexure, data: withForces("Mk (kN.m);Md (kN.m)", "80;130"), want: "md 130"},
		{options: forFlexure, data: withForces("Mk;Md (kN.m);γf", "oitenta;130;0"), want: "md 130"},
		{
			options: forFlexure, data: withForces("Mk (kN.m);Md (kN.m)", "80;130"), readAs: []string{"Md=none"},
			want: "mk 80",
		},
		{options: forFlexure, data: withForces("Mk (kN.m);M (kN.m)", "80;130"), readAs: []string{"M=md"}, want: "md 130"},
		{options: forFlexure, data: "Esforços característicos\n" + withForces("Mk (kN.m)", "80"), want: "mk 80"},
		{options: forFlexure, data: withForces("Mk (kN.m);Mser (kN.m)", "80;60"), want: "mk 80"},
		{options: forShear, data: withForces("Vk (tf);Mk", "8;x"), want: "vk 80"},
		{
			options: forShear, data: withForces("Vd (kN);Mk (kN.m);N (kN)", "8;9;7"), readAs: []string{"N=nsd"},
			want: "mk 9 nsd 7 vsd 8",
		},

		{options: forFlexure, data: withForces("Mk (kN.m);Md (kN.m)", "80;"), note: `("Md (kN.m)"): the cell is empty`},
		{options: forFlexure, data: withForces("Mk (kN.m)", "80", ""), note: `("Mk (kN.m)"): the cell is empty`},
		{options: forFlexure, data: withForces("Mk (kN.m);Mq (kN.m)", "80;30"), note: "a second characteristic force"},
		{options: forFlexure, data: withForces("Mk (kN.m);M3 (kN.m)", "80;300"), note: `--read-as "M3 (kN.m)=md"`},
		{
			options: forFlexure, data: withForces("Mg (kN.m)", "80"),
			note: `if it is the whole force, add --read-as "Mg (kN.m)=mk"`,
		},
		{options: forFlexure, data: withForces("Mk- (kN.m)", "80"), note: `--read-as "Mk- (kN.m)=-mk"`},
		{options: forFlexure, data: withForces("Mser (kN.m)", "80"), note: "a force in service"},
		{options: forCapacity, data: withForces("Mk+ (kN.m);Mk- (kN.m)", "80;90"), note: "a second characteristic force"},
	} {
		c.run(t)
	}
}

func TestEachForceOfARowMakesASection(t *testing.T) {
	const pair = "Md+ (kN.m);Md- (kN.m)"
	for _, c := range []sectionCase{
		{
			options: forFlexure, data: withForces(pair, "70;90", "70;-90"),
			want: "md 70 | md -90 | md 70 | md -90", note: "taken to hog",
		},
		{options: forFlexure, data: withForces(pair, "70;", "0;90", "0;0"), want: "md 70 | md -90 | md 0"},
		{options: forFlexure, data: withForces(pair, "-20;-90"), want: "md -20 | md -90"},
		{options: forFlexure, data: withForces(pair, "70;90"), readAs: []string{"Md- (kN.m)=none"}, want: "md 70"},
		{options: forFlexure, data: withForces("md_neg_kn_m;md_kn_m", "90;70"), want: "md -90 | md 70"},
		{
			options: forFlexure, data: withForces("Mk neg esq (tf.m);Mk pos (tf.m);Mk neg dir (tf.m)", "1;2;3"),
			want: "mk -10 | mk 20 | mk -30",
		},
		{
			options: forFlexure, data: withForces("Mmax (kN.m);Mmin (kN.m)", "70;5"), readAs: []string{"Mmax=md", "Mmin=md"},
			want: "md 70 | md 5",
		},
		{options: forFlexure, data: withForces("Md (kN.m);M3 (kN.m)", "70;5"), readAs: []string{"M3=md"}, want: "md 5"},
		{options: forFlexure, data: ";;;;Momentos fletores\n" + withForces(pair, "70;90"), want: "md 70 | md -90"},
		{options: forFlexure, data: ";;;;ELS\n" + withForces(pair, "70;90"), note: "a force in service"},
		{options: forFlexure, data: withForces("Md+ (kN.m);Md (kN.m)", "70;90"), note: "a second column"},
		{
			options: forFlexure, data: withForces("Md+;Md-", "7;9"), readAs: []string{"Md+=md (tfm)", "Md-=md (tfm)"},
			want: "md 70 | md -90",
		},
		{options: forShear, data: withForces("Vd esq (kN);Vd dir (kN)", "70;-90"), want: "vsd 70 | vsd -90"},

		{options: forFlexure, data: withForces(pair, ";"), note: "the cell is empty"},
		{
			options: forFlexure, data: withForces(pair, "-70;90"),
			note: `signs are reversed, add --read-as "Md+ (kN.m)=-md"`,
		},
		{
			options: forFlexure, data: withForces("Md sup (kN.m);Md inf (kN.m)", "70;-90"),
			note: "look like hogging moments",
		},
		{options: forFlexure, data: withForces("Md (kN.m);Md (kN.m)", "70;90"), note: "a second column"},
		{
			options: forFlexure, data: withForces("Md (kN.m);Md apoio (kN.m)", "70;90"),
			note: `--read-as "Md (kN.m)=md" --read-as "Md apoio (kN.m)=md"`,
		},
		{options: forCapacity, data: withForces(pair, "70;90"), note: "give each its own row"},
	} {
		c.run(t)
	}
}

// For 20 × 60 cm a moment is absurd above 100 MPa × b h² = 7200 kN·m, and a shear above 50 MPa × b h = 6000 kN.
func TestThreeDecimalsAreJudgedByTheSection(t *testing.T) {
	for _, c := range []sectionCase{
		{options: forFlexure, data: withForces("Md (kN.m)", "85.125"), want: "md 85.125", note: "85125 would be absurd"},
		{options: forFlexure, data: withForces("Md (kN.m)", "-7,201"), want: "md -7.201", note: "would be absurd"},
		{options: forShear, data: withForces("Vd (kN)", "6.001"), want: "vsd 6.001", note: "would be absurd"},

		{options: forFlexure, data: withForces("Md (kN.m)", "7.199"), note: "could mean 7.199 or 7199"},
		{options: forShear, data: withForces("Vd (kN)", "5.999"), note: "could mean 5.999 or 5999"},
		{options: forFlexure, data: withForces("Md (kgf.m)", "85.125"), note: "could mean"},
		{options: forFlexure, data: "b;h;d;Md (kN.m)\n100;300;280;85.125\n", note: "could mean"},
		{options: forFlexure, data: "b;h;d;Md (kN.m)\n200;400;380;120.500\n", note: "could mean"},
		{options: forFlexure, data: "h;d;Md (kN.m)\n60;55;85.125\n", note: "could mean"},
	} {
		c.run(t)
	}
}

func TestAFormIsOneSection(t *testing.T) {
	const sizes = "Largura (cm);20\nAltura (cm);60\nd (cm);55\n"
	for _, c := range []sectionCase{
		{data: "Viga V7\nItem;Valor\n" + sizes + "Md (tf.m);8,5\n", want: "md 85", note: "read as one section"},
		{data: "d:;54,5;cm\nb =;20;cm\nh;60;cm\nMk;8;tf.m\nViga;V7\n", want: "mk 80"},
		{data: "Dado,Unidade,Valor\nb,cm,20\nh,cm,60\nd,cm,55\nMd+,kN.m,70\nMd-,kN.m,90\n", want: "md 70 | md -90"},
		{data: string(workbookOf(t, ";Seção\n;b;20\n;h;60\n;d;55\n;Md (kN.m);85.125")), want: "md 85.125"},

		{data: sizes + "Md (kN.m);muito\n", note: `line 4, column B ("Md (kN.m)")`},
		{data: sizes + "Md (kN.m);\n", note: "the cell is empty"},
		{data: sizes + "Md (kN.m);80\nTd (kN.m);9\n", note: `line 5, column A ("Td (kN.m)"): this looks like torsion`},
		{data: sizes + "Md (kN.m);80;com torção\n", note: `line 4: "com torção"`},
		{data: sizes + "Md (kN.m);80\nEsforços característicos\n", note: "line 5: "},
		{data: "b;20;30\nh;60;70\nd;55;65\nMd (kN.m);80;90\n", note: "keep one column of values"},
		{data: "b,20\nh,60\nd,55\nMd (kN.m),80,5\n", note: "line 4 has a value in column C"},
	} {
		c.options = forFlexure
		c.run(t)
	}
}

func TestAFormIsOneBeam(t *testing.T) {
	beams, _, err := readList(t, []byte("Vão (m);6,5\nCarga (tf);40\nLargura (cm);30\n"), "")
	if err != nil || len(beams) != 1 || beams[0].Span != 6.5*beam.M || beams[0].Load != 400 || beams[0].Bw != 30 {
		t.Errorf("got %+v, %v", beams, err)
	}
}

func TestRowsThatAreNoCombinationsAreNamed(t *testing.T) {
	for _, c := range []sectionCase{
		{
			data: withForces("OutputCase;CaseType;Md (kN.m)", "Tudo;LinStatic;1", "Dead+;Combination;2", "M;LinModal;3"),
			note: `not combinations, so that their passing shows nothing: line 2 ("Tudo"), line 4 ("M");`,
		},
		{
			data: withForces("Caso de carga;Md (kN.m)", "1.4 PP + 1.4 SC;1", "Vento +X;2", "ELU Vento;3"),
			note: `shows nothing: line 3 ("Vento +X");`,
		},
		{
			data: withForces("Combinação;Md (kN.m)", "ELU1;1", "ELS2;2", "7;3"),
			note: `in service, and are taken as factored all the same: line 3 ("ELS2");`,
		},
	} {
		c.options = forFlexure
		c.want = "md 1 | md 2 | md 3"
		c.run(t)
	}
}

func TestAdviceOnAColumnNamesWhatItHolds(t *testing.T) {
	for _, c := range []sectionCase{
		{options: forShear, data: withForces("Vd (kN);n", "90;2", "90;4"), note: "may count the legs"},
		{options: forShear, data: withForces("Vd (kN);N ramos", "90;2"), note: "legs x diameter @ spacing"},
		{options: forShear, data: withForces("Vd (kN);stirrup spacing (cm)", "90;15"), note: "legs x diameter @ spacing"},
		{options: forShear, data: withForces("Vd (kN);N", "90;250"), note: `--read-as "N=nsd"`},
		{
			options: forShear, data: withForces("V2 (kN);V3 (kN)", "90;2"),
			note: `beside "V2 (kN)" this is the force across`,
		},
		{options: forFlexure, data: withForces("Md (kN.m);n_legs", "90;2"), want: "md 90"},
	} {
		c.run(t)
	}
}
