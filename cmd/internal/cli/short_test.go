package cli

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// printed runs the program in this process. It is empty for input that is refused.
func printed(t *testing.T, line string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	if Main(strings.Fields(line), &stdout, &stderr) == exitFailure {
		t.Fatalf("%s: %s", line, &stderr)
	}
	return stdout.String()
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// variedQuestions go through every command and scheme, with beams that pass, fail and do not fit.
func variedQuestions(count int) (lines []string) {
	random := rand.New(rand.NewPCG(24, 80)) //nolint:gosec // it must repeat
	schemes := []string{
		"", "--supports fixed", "--supports cantilever", "--left-span 5 --right-span 4", "--supports framed",
		"--right-overhang 1.5 --position right_tip", "--position 0.2",
	}
	extras := []string{
		"", "", "--floor-height 3.2 --min-headroom 2.3", "--floor-height 3 --min-headroom 2.4", "--floor-height 3",
		"--gamma-f 1.2", "--fck 20", "--objective cost", "--udl 30kN/m", "--max-height 70", "--live-share 0.3",
	}
	for i := range count {
		scheme := schemes[i%len(schemes)]
		span := 3 + 6*random.Float64()
		if strings.Contains(scheme, "cantilever") {
			span /= 3
		}
		floors := fmt.Sprint(" --floors ", 1+random.IntN(12))
		height := fmt.Sprint(" --height ", 60+10*random.IntN(8))
		size := "size" + floors
		asked := []string{size, size, size, "check" + floors + height, "solve floors" + height}
		extra := extras[random.IntN(len(extras))]
		lines = append(lines, fmt.Sprintf("%s --span %.1f %s %s", asked[i%len(asked)], span, scheme, extra))
	}
	return lines
}

// stated is what the JSON says that the short answer must not leave out.
type stated struct {
	Width    float64  `json:"bw_cm"`
	Height   float64  `json:"h_cm"`
	Status   string   `json:"status"`
	Warnings []string `json:"warnings"`
	Lax      []string `json:"laxer_than_code"`
	ByTruss  bool     `json:"by_strut_and_tie"`
}

// traces are words, in English and in Portuguese, by which each warning shows.
var traces = map[string][2]string{
	"needs_bracing":      {"sideways", "travamento"},
	"support_node":       {"supports ", "apoios de"},
	"anchorage":          {"supports |anchored|top bars that", "apoios de|ancorados|o tirante"},
	"end_restraint":      {"must resist", "deve resistir"},
	"stocky":             {"confirm it by strut and tie", "verifique por bielas"},
	"masonry_deflection": {"could crack", "pode fissurar"},
	"exposure_class":     {"C25 concrete", "concreto C25"},
	"uplift":             {"tie-down", "reação negativa"},
	"early_loading":      {"props", "escoramento"},
}

func hasAny(text, alternatives string) bool {
	return slices.ContainsFunc(strings.Split(alternatives, "|"), func(s string) bool { return strings.Contains(text, s) })
}

func TestTheShortAnswerFitsATerminalAndLosesNoWarning(t *testing.T) {
	var answers, within, warnings int
	for _, line := range variedQuestions(effort.Of(210)) {
		data := printed(t, line+" --json")
		if data == "" {
			continue
		}
		var beam stated
		check(t, json.Unmarshal([]byte(data), &beam))
		for i, lang := range []string{"en", "pt"} {
			text := printed(t, line+" --lang "+lang)
			for _, fault := range beam.faultsOf(text, i) {
				t.Errorf("%s: %s\n%s", line, fault, text)
			}
			answers++
			warnings += len(beam.Warnings)
			if strings.Count(text, "\n") <= 24 {
				within++
			}
		}
	}
	effort.Floor(t, "answers", answers, 360)
	effort.Floor(t, "warnings", warnings, 750)
	t.Logf("%d of %d within 24 lines", within, answers)
	if within < answers*95/100 {
		t.Errorf("only %d of %d answers are within 24 lines", within, answers)
	}
}

// faultsOf lists what is wrong with a short answer, in English (0) or in Portuguese (1).
func (b *stated) faultsOf(text string, language int) (faults []string) {
	const (
		opening = 12
		most    = 27 // where the provisos, the warnings and the bars or three remedies leave no choice
	)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if len(lines) > most {
		faults = append(faults, fmt.Sprint(len(lines), " lines"))
	}
	if slices.ContainsFunc(lines, func(s string) bool { return utf8.RuneCountInString(s) > 80 }) {
		faults = append(faults, "a line passes 80 columns")
	}
	top := oneLine(strings.Join(lines[:min(opening, len(lines))], " "))
	for _, want := range b.opening() {
		if !hasAny(top, want[language]) {
			faults = append(faults, "the first lines lack "+want[language])
		}
	}
	if hasAny(top, "far too small|pequena demais") { // no bars, so nothing to warn of
		return faults
	}
	for _, name := range b.Warnings {
		trace, known := traces[name]
		if !known || !hasAny(oneLine(text), trace[language]) {
			faults = append(faults, "no word of "+name)
		}
	}
	return faults
}

// opening is what the first lines must hold, in English and in Portuguese.
func (b *stated) opening() [][2]string {
	wanted := [][2]string{{"Next ", "E agora "}}
	if b.Height > 0 {
		section := fmt.Sprintf("%v × %v cm", b.Width, b.Height)
		wanted = append(wanted, [2]string{section, section})
	}
	switch b.Status {
	case "ok":
		wanted = append(wanted,
			[2]string{"Adequate|passes every check", "Atende|atende a todas"},
			[2]string{"Why |With |end of the range", "Por quê |Com |limite da faixa"})
	case "fails":
		wanted = append(wanted,
			[2]string{"NOT adequate", "NÃO atende"},
			[2]string{"Why |far too small", "Por quê |pequena demais"})
	default:
		wanted = append(wanted, [2]string{"No height up to|deep beam", "Nenhuma altura até|viga-parede"})
	}
	if len(b.Lax) > 0 {
		wanted = append(wanted, [2]string{"laxer than the code", "menos rigorosos"})
	}
	if b.ByTruss {
		wanted = append(wanted, [2]string{"by strut and tie", "por bielas e tirantes"})
	}
	return wanted
}

func TestTheDetailsHaveTheRemediesThatTheShortAnswerLeavesOut(t *testing.T) {
	const tower = "size --lang en --span 8 --floors 16 --floor-height 3.2 --min-headroom 2.3"
	short, details := printed(t, tower), printed(t, tower+" --detalhes")
	for _, drastic := range []string{" cm wide ", "floors above"} {
		if strings.Contains(short, drastic) || !strings.Contains(details, drastic) {
			t.Errorf("%q belongs only in the details:\n%s\n%s", drastic, short, details)
		}
	}
	if !strings.Contains(short, "m from floor to floor") {
		t.Errorf("a taller storey is not offered:\n%s", short)
	}
}

func TestHelpLeadsWithTheFourCommandsAndListsEachOnce(t *testing.T) {
	for _, lang := range []string{"en", "pt"} {
		var listed []string
		for line := range strings.Lines(printed(t, "--help --lang "+lang)) {
			words := strings.Fields(line)
			if strings.HasPrefix(line, "  ") && line[2] != ' ' && line[2] != '-' && words[0] != "study" {
				listed = append(listed, words[0])
			}
		}
		if !slices.Equal(listed[:4], []string{"size", "check", "run", "serve"}) {
			t.Errorf("%s: it leads with %v", lang, listed[:4])
		}
		for _, c := range new(app).root().Commands() {
			if i := slices.Index(listed, c.Name()); i < 0 || slices.Contains(listed[i+1:], c.Name()) {
				t.Errorf("%s: %s is not listed once in %v", lang, c.Name(), listed)
			}
		}
	}
}

func TestANumberStaysWithItsUnit(t *testing.T) {
	got := unbroken("(at 110 cm: 4.36 % of R$ 1,200), 3 Ø12.5 mm and 5 more")
	want := []string{"(at", "110 cm:", "4.36 %", "of", "R$ 1,200),", "3 Ø12.5 mm", "and", "5", "more"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
