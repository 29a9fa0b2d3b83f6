package section

import (
	"context"
	"slices"
	"strconv"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// List is a question put to every row of a list. Each row is answered as its flags would be:
// once to find every mistake before anything is written, and again as it is written.
type List struct {
	*scenarios.SectionList
	Failing  []Failure // by check, in the order in which they first fail
	Hogging  int64     // sections with the tension face on top
	Cautions []string  // the rules used, and the settings that are laxer than they are

	question *Question
	lang     i18n.Lang
	figures  []figure // of the first row; every row has the same keys
	used     []string // the inputs that some row used
	notes    []rowNote
	flags    *Input
}

// Failure counts the sections that fail one check worst.
type Failure struct {
	Rule     study.Rule
	Sections int64
	First    string // the name of the first, or its line
}

// rowNote is the first of the notes of one topic.
type rowNote struct {
	note
	line int
	rows int64
}

// OpenList reads a list and answers every row, or reports all that is wrong with it. The flags, read
// from settings and set in an input, give what the columns do not. Close the list after use.
func (q *Question) OpenList(
	ctx context.Context, source scenarios.SectionSource, settings *scenarios.Settings, flags *Input, l i18n.Lang,
) (*List, error) {
	source.Options = q.columns
	source.Given = flags.options
	sections, err := settings.Sections(source)
	if err != nil {
		return nil, err
	}

	list := &List{SectionList: sections, question: q, lang: l, flags: flags}
	err = sections.Check(func(row *scenarios.SectionRow) []scenarios.SectionFault {
		if ctx.Err() != nil {
			return nil
		}
		return list.survey(row)
	})
	if err != nil {
		_ = sections.Close() // it was only read
		return nil, err
	}
	return list, nil
}

// answer puts the question to a row. The answer means nothing if the input was refused.
func (list *List) answer(row *scenarios.SectionRow) (*Input, *Answer) {
	in := &Input{scenario: row.Scenario, params: row.Params, options: row.Options, twofold: list.flags.twofold}
	in.listed = true
	if slices.Contains(list.question.columns, "fywk") {
		in.refuseWeakBars()
	}
	return in, list.question.put(in)
}

// refuseWeakBars refuses a list whose only steel is weaker than the CA-50 that its stirrups would be taken as.
func (in *Input) refuseWeakBars() {
	if in.has("fywk") || in.has("stirrup_steel") {
		return
	}
	const usual = 500 * beam.MPa
	err := i18n.New(
		"this is the steel of the main bars, and the stirrups would be CA-50; give --stirrup-steel or --fywk too",
		"este é o aço das barras longitudinais, e os estribos seriam CA-50; informe também --aço-do-estribo ou --fywk")
	switch {
	case in.has("fyk") && in.options["fyk"] < usual:
		in.refuse("fyk", err)
	case in.scenario.Steel == beam.CA25:
		in.refuse("steel", err)
	}
}

// survey answers a row, and keeps what is to be said of the whole list.
func (list *List) survey(row *scenarios.SectionRow) (faults []scenarios.SectionFault) {
	in, a := list.answer(row)
	for _, f := range in.faults {
		faults = append(faults, scenarios.SectionFault{Input: f.input, Err: f.err, Missing: f.missing})
	}
	if faults != nil {
		return faults
	}

	if list.figures == nil {
		list.figures = a.figures
	}
	if a.hogging {
		list.Hogging++
	}
	list.used = addNew(list.used, in.used)
	list.addCautions(a.Scenario)
	list.addNotes(in.notes, row.Line)
	list.addFailure(a.failing(), row)
	return nil
}

func addNew(to, texts []string) []string {
	for _, text := range texts {
		if !slices.Contains(to, text) {
			to = append(to, text)
		}
	}
	return to
}

func (list *List) addCautions(s *scenarios.Scenario) {
	const most = 12
	if len(list.Cautions) < most {
		list.Cautions = addNew(list.Cautions, explain.Cautions(s, list.lang))
	}
}

func (list *List) addNotes(notes []note, line int) {
	for _, n := range notes {
		i := slices.IndexFunc(list.notes, func(old rowNote) bool { return old.topic == n.topic })
		if i < 0 {
			i = len(list.notes)
			list.notes = append(list.notes, rowNote{note: n, line: line})
		}
		list.notes[i].rows++
	}
}

func (list *List) addFailure(rule study.Rule, row *scenarios.SectionRow) {
	if rule == "" {
		return
	}
	i := slices.IndexFunc(list.Failing, func(f Failure) bool { return f.Rule == rule })
	if i < 0 {
		first := list.lang.T("line %d", "linha %d", row.Line)
		if row.Name != "" {
			first += " (" + strconv.Quote(row.Name) + ")"
		}
		i = len(list.Failing)
		list.Failing = append(list.Failing, Failure{Rule: rule, First: first})
	}
	list.Failing[i].Sections++
}

// Remarks say what the rows assumed, each kind once, and which flags and columns no row used.
func (list *List) Remarks() []string {
	l := list.lang
	var remarks []string
	for _, n := range list.notes {
		if n.rows == 1 {
			remarks = append(remarks, l.T("line %d: %v", "linha %d: %v", n.line, n.Message))
		} else {
			remarks = append(remarks, l.T("line %d (and %s more like it): %v", "linha %d (e mais %s como ela): %v",
				n.line, l.Count(n.rows-1), n.Message))
		}
	}

	flags := *list.flags
	flags.used = list.used
	unused := flags.unused()
	used := func(input string) bool { return slices.Contains(list.used, input) }
	for _, c := range list.Columns() {
		if c.Inputs != nil && !slices.ContainsFunc(c.Inputs, used) {
			unused = append(unused, strconv.Quote(c.Header))
		}
	}
	if unused != nil {
		remarks = append(remarks, list.question.noUseFor(unused).In(l))
	}
	return remarks
}
