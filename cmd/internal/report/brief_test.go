package report

import (
	"html"
	"strings"
	"testing"
	"time"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

// pagesOf is the markup of the first page, and of the sheet after it.
func pagesOf(t *testing.T, a *answer.Answer, stamp Stamp) (first, rest string) {
	t.Helper()
	var sheet strings.Builder
	if err := Sheet(&sheet, a, stamp); err != nil {
		t.Fatal(err)
	}
	_, body, _ := strings.Cut(plainSpaces(sheet.String()), "<body>")
	first, rest, _ = strings.Cut(body, "</article>")
	return first, rest
}

func TestTheFirstPageHasTheAnswerAndTheSheetDoesNotRepeatIt(t *testing.T) {
	found, err := advice.For(scenariotest.Beam(t, "span=7.8 floors=8 floor_height=3.2 min_headroom=2.3 support_width=15"))
	if err != nil {
		t.Fatal(err)
	}
	a := answer.WithAlternatives(found, i18n.EN)
	first, rest := pagesOf(t, a, Stamp{})
	first, rest = html.UnescapeString(first), html.UnescapeString(rest)

	remedy := a.Alternatives.Remedies[0]
	inOrder := []string{
		a.Fit, a.Claim, a.Verdict, a.Provisos[0], "The storey to scale", a.Reason.Text, a.Beam.Text, a.Load.Text,
		a.Firmness[0].Text, a.Warnings[0], a.Alternatives.RemediesHow, remedy.Label, remedy.Cost,
		"Pre-dimensioning only",
	}
	for _, want := range inOrder {
		var there bool
		_, first, there = strings.Cut(first, want)
		if !there {
			t.Fatalf("the first page lacks %q, or has it out of order", want)
		}
		if strings.Contains(rest, want) {
			t.Errorf("the sheet repeats %q", want)
		}
	}
}

func TestTheFirstPageIsHeadedByTheProjectAndTheDate(t *testing.T) {
	r := scenariotest.Sized(t, "span=6 floors=2 height=80")
	day := time.Date(2025, time.March, 4, 12, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		lang          i18n.Lang
		project, want string
	}{
		{lang: i18n.EN, want: `<b id="project"></b> <span>Date</span> <b id="date">4 March 2025</b>`},
		{lang: i18n.PT, project: " ", want: `<b id="project"></b> <span>Data</span> <b id="date">04/03/2025</b>`},
		{lang: i18n.PT, project: "<i>Ipê</i> & 100%d", want: `>&lt;i&gt;Ipê&lt;/i&gt; &amp; 100%d</b>`},
	} {
		first, _ := pagesOf(t, answer.New(r, c.lang), Stamp{Project: c.project, Date: day})
		if !strings.Contains(first, c.want) {
			t.Errorf("%.300s lacks %s", first, c.want)
		}
		if strings.Contains(first, "<table") {
			t.Error("a beam that was only checked has options")
		}
	}
}

func TestSourceDateEpochFixesTheDate(t *testing.T) {
	t.Setenv("SOURCE_DATE_EPOCH", "86399")
	if day, err := Today(); err != nil || day.Format(time.DateTime) != "1970-01-01 23:59:59" {
		t.Errorf("got %v, %v", day, err)
	}
	for _, bad := range []string{"yesterday", "-1", "1.5", "1700000000000"} {
		t.Setenv("SOURCE_DATE_EPOCH", bad)
		if _, err := Today(); err == nil || !strings.Contains(err.Error(), "SOURCE_DATE_EPOCH") {
			t.Errorf("%q gives %v", bad, err)
		}
	}
}
