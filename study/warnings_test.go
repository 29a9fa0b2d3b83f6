package study_test

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestEachWarningIsCuredByItsNumber(t *testing.T) {
	for _, c := range []struct {
		cause    study.Cause
		settings string
		cure     func(s *scenarios.Scenario, needed float64)
	}{
		{
			cause:    study.NeedsBracing,
			settings: "span=7.8 floors=6 height=120",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Bw = needed },
		},
		{
			cause:    study.SupportNode,
			settings: "span=5.3 floors=10 bw=30 height=150",
			cure:     func(s *scenarios.Scenario, needed float64) { s.SupportWidth = needed },
		},
		{
			cause:    study.Anchorage,
			settings: "rules=2023 span=6 floors=3 support_width=20 height=90 bars=10x25",
			cure:     func(s *scenarios.Scenario, needed float64) { s.SupportWidth = needed + 3 },
		},
		{
			cause:    study.EndTie,
			settings: "span=5.3 load=1120kN position=0.45m height=100 bars=4x25",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Bars.Count = int(needed/4.9) + 1 },
		},
		{
			cause:    study.EndRestraint,
			settings: "span=6 floors=3 supports=propped",
			cure:     func(s *scenarios.Scenario, _ float64) { s.Supports = beam.Simple },
		},
		{
			cause:    study.Stocky,
			settings: "span=4 floors=3 height=150 strut_and_tie=false",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Span = needed * 150 },
		},
		{
			cause:    study.NearSupport,
			settings: "span=8 floors=3 position=0.1 height=100 bars=12x25 stirrup=10 strut_and_tie=false",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Position = scenarios.Distance(needed) },
		},
		{
			cause:    study.MasonryDeflection,
			settings: "span=7.8 floors=6",
			cure:     func(s *scenarios.Scenario, _ float64) { s.Masonry = true },
		},
		{
			cause:    study.MasonryRotation,
			settings: "rules=2014 span=7.8 floors=6",
			cure:     func(s *scenarios.Scenario, _ float64) { s.Masonry = true },
		},
		{
			cause:    study.WeakConcrete,
			settings: "span=6 floors=3 fck=25 exposure=III",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Fck = needed },
		},
		{
			cause:    study.ThinCover,
			settings: "span=6 floors=3 cover=2",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Cover = needed },
		},
		{
			cause:    study.BarCover,
			settings: "span=6 floors=3 height=90 bars=6x32 stirrup=6.3 exposure=I",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Cover = needed },
		},
		{
			cause:    study.ColumnNode,
			settings: "span=6 floors=6 column_length=20",
			cure:     func(s *scenarios.Scenario, needed float64) { s.ColumnLength = needed },
		},
		{
			cause:    study.OverSupport,
			settings: "span=6 floors=3 position=0.1m height=100",
			cure:     func(s *scenarios.Scenario, needed float64) { s.Position = scenarios.Distance(needed) },
		},
	} {
		s := parse(t, c.settings)
		hasCause := func(w study.Warning) bool { return w.Cause == c.cause }
		warnings := size(t, s).Warnings()
		i := slices.IndexFunc(warnings, hasCause)
		if i < 0 {
			t.Errorf("%s: no such warning in %v", c.settings, warnings)
			continue
		}
		c.cure(s, warnings[i].Needed)
		if slices.ContainsFunc(size(t, s).Warnings(), hasCause) {
			t.Errorf("%s: %+v is not cured", c.settings, warnings[i])
		}
	}
}
