package cli

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// execute announces a job, runs it and shows its first few tables. Its preparation began at start.
func (a *app) execute(ctx context.Context, j *job.Job, o *outputFlags, start time.Time, mostTables int) error {
	from, to, err := j.Rows(j.Grid)
	if err != nil {
		return err
	}
	rows := to - from
	if o.quiet {
		a.say(j.Grid.Doubts(a.l.Tag())...)
	} else {
		a.say(j.Grid.Notes(a.l.Tag())...)
	}
	if o.timings {
		j.Timed = a.sayTime
		a.sayTime(i18n.New("reading and arranging", "leitura e organização"), time.Since(start))
	}

	bar := progress{to: a.stderr, l: a.l, total: rows, start: time.Now()}
	if !o.quiet {
		a.announce(j, rows*j.Grid.GroupLen())
		if isTerminal(a.stderr) {
			j.Progress = bar.add
		}
	}
	outcome, err := j.Run(ctx)
	bar.finish()
	if err != nil {
		return failed(err)
	}
	a.say(outcome.Notes...)
	if !o.quiet {
		a.showOutcome(j, outcome, mostTables)
	}
	return nil
}

func (a *app) sayTime(phase i18n.Message, took time.Duration) {
	milliseconds := 1000 * took.Seconds()
	a.say(a.l.F("%8.1f ms  %v", milliseconds, phase))
}

// announce says what the study holds, and how many of its beams this shard takes.
func (a *app) announce(j *job.Job, inShard int64) {
	l := a.l
	heading := explain.Beams(j.Grid.Len(), l)
	if title := j.Grid.Settings().Title; title != "" {
		heading = title + ": " + heading
	}
	a.out.lines(heading)

	facts := slices.Concat(explain.ListInBrief(j.Grid, l), explain.Axes(j.Grid, l), explain.Kept(j.Grid, l))
	if j.Shards > 0 {
		shard := l.F("%d/%d: %s", j.Shard, j.Shards, explain.Beams(inShard, l))
		facts = append(facts, fact("shard", shard))
	}
	a.out.facts(facts...)
}

func (a *app) showOutcome(j *job.Job, outcome *job.Outcome, mostTables int) {
	l := a.l
	if j.Views != nil {
		a.showTables(j.Views, mostTables)
	}
	facts := append(explain.Summary(outcome.Summary, l), explain.Shares(outcome.Ranking, l)...)
	if j.Comparison != nil {
		facts = append(facts, explain.Score(j.Comparison, l)...)
	}
	written := j.Dir + ": " + strings.Join(outcome.Files, ", ")
	facts = append(facts,
		fact(l.T("Rules", "Norma"), explain.Rules(j.Grid, l)),
		fact(l.T("Written to", "Gravado em"), written))
	a.out.blank()
	a.out.facts(facts...)
	a.out.blank()
	a.out.lines(glossary.Limit.In(l))
}

// showTables prints the top of the first tables, and says what it left out.
func (a *app) showTables(views *results.Views, mostTables int) {
	const mostRows = 40
	l := a.l
	shown := min(mostTables, len(views.Tables))
	for _, t := range views.Tables[:shown] { // a copy, free to be cut
		if more := len(t.Rows) - mostRows; more > 0 {
			note := l.T("… and %d more rows in tables/", "… e mais %d linhas em tables/", more)
			t.Notes = append([]string{note}, t.Notes...)
			t.Rows = t.Rows[:mostRows]
		}
		a.out.table(&t)
	}
	if more := len(views.Tables) - shown; more > 0 {
		a.out.heading(l.T("Further tables in tables/: %d", "Outras tabelas em tables/: %d", more))
	}
	heading := l.T("Some values are left out of the tables and charts; the results have every row. Shown:",
		"Alguns valores ficam fora das tabelas e dos gráficos; os resultados têm todas as linhas. Mostrados:")
	a.out.bullets(heading, views.Omitted)
}
