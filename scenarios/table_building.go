package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// buildingParams describe what stands beside the main span, and the columns that it is built into.
func buildingParams() []*Param {
	neighbour := i18n.New(
		"a neighbouring span, pinned at its far end",
		"vão vizinho, simplesmente apoiado no outro extremo")
	overhang := i18n.New(
		"an overhang, from the axis of the support, in place of a neighbouring span",
		"balanço, a partir do eixo do apoio, no lugar de um vão vizinho")
	return []*Param{
		{
			name:    "left_span",
			aliases: []string{"vão_esquerdo"},
			label:   i18n.New("Span on the left", "Vão à esquerda"),
			help:    neighbour,
			kind:    metres(0.5, 50, func(s *Scenario) *float64 { return &s.LeftSpan }).orNothing(),
		},
		{
			name:    "right_span",
			aliases: []string{"vão_direito"},
			label:   i18n.New("Span on the right", "Vão à direita"),
			help:    neighbour,
			kind:    metres(0.5, 50, func(s *Scenario) *float64 { return &s.RightSpan }).orNothing(),
		},
		{
			name:    "left_overhang",
			aliases: []string{"balanço_esquerdo"},
			label:   i18n.New("Overhang on the left", "Balanço à esquerda"),
			help:    overhang,
			kind:    metres(0.1, 20, func(s *Scenario) *float64 { return &s.LeftOverhang }).orNothing(),
		},
		{
			name:    "right_overhang",
			aliases: []string{"balanço_direito"},
			label:   i18n.New("Overhang on the right", "Balanço à direita"),
			help:    overhang,
			kind:    metres(0.1, 20, func(s *Scenario) *float64 { return &s.RightOverhang }).orNothing(),
		},
		{
			name:    "support_breadth",
			aliases: []string{"espessura_do_apoio"},
			label:   i18n.New("Supporting columns, across the beam", "Pilares de apoio, na direção transversal"),
			help: i18n.New(
				"size of the framed columns across the beam; auto is the beam's width",
				"dimensão dos pilares do pórtico na direção transversal à viga; auto adota a largura da viga"),
			kind: centimetres(10, 500, func(s *Scenario) *float64 { return &s.SupportBreadth }).or(auto),
			only: framed,
		},
		{
			name:    "columns_above",
			aliases: []string{"pilares_acima"},
			label:   i18n.New("Supporting columns go on above", "Pilares de apoio seguem acima"),
			help: i18n.New(
				"the framed columns also restrain the beam from above",
				"os pilares do pórtico também engastam a viga por cima"),
			kind: yesNo(func(s *Scenario) *bool { return &s.ColumnsAbove }),
			only: framed,
		},
	}
}

// furtherSection is a critical section whose bars can be given, beside the main span's.
type furtherSection struct {
	tension, compression *Param
	bars, opposite       func(*Scenario) *beam.Bars
	exists               *condition
}

// furtherSections are those of a continuous beam.
func furtherSections() []furtherSection {
	return []furtherSection{
		{
			tension: &Param{
				name:    "left_support_bars",
				aliases: []string{"barras_no_apoio_esquerdo"},
				label:   i18n.New("Top bars at the left support", "Barras superiores no apoio esquerdo"),
			},
			compression: &Param{
				name:    "left_support_bottom_bars",
				aliases: []string{"barras_inferiores_no_apoio_esquerdo"},
				label:   i18n.New("Bottom bars at the left support", "Barras inferiores no apoio esquerdo"),
			},
			bars:     func(s *Scenario) *beam.Bars { return &s.LeftSupportBars },
			opposite: func(s *Scenario) *beam.Bars { return &s.LeftSupportBottomBars },
			exists:   checkedHoggingLeft,
		},
		{
			tension: &Param{
				name:    "right_support_bars",
				aliases: []string{"barras_no_apoio_direito"},
				label:   i18n.New("Top bars at the right support", "Barras superiores no apoio direito"),
			},
			compression: &Param{
				name:    "right_support_bottom_bars",
				aliases: []string{"barras_inferiores_no_apoio_direito"},
				label:   i18n.New("Bottom bars at the right support", "Barras inferiores no apoio direito"),
			},
			bars:     func(s *Scenario) *beam.Bars { return &s.RightSupportBars },
			opposite: func(s *Scenario) *beam.Bars { return &s.RightSupportBottomBars },
			exists:   checkedHoggingRight,
		},
		{
			tension: &Param{
				name:    "left_span_bars",
				aliases: []string{"barras_no_vão_esquerdo"},
				label:   i18n.New("Bottom bars in the left span", "Barras inferiores no vão esquerdo"),
			},
			compression: &Param{
				name:    "left_span_top_bars",
				aliases: []string{"barras_superiores_no_vão_esquerdo"},
				label:   i18n.New("Top bars in the left span", "Barras superiores no vão esquerdo"),
			},
			bars:     func(s *Scenario) *beam.Bars { return &s.LeftSpanBars },
			opposite: func(s *Scenario) *beam.Bars { return &s.LeftSpanTopBars },
			exists:   checkedLeftSpan,
		},
		{
			tension: &Param{
				name:    "right_span_bars",
				aliases: []string{"barras_no_vão_direito"},
				label:   i18n.New("Bottom bars in the right span", "Barras inferiores no vão direito"),
			},
			compression: &Param{
				name:    "right_span_top_bars",
				aliases: []string{"barras_superiores_no_vão_direito"},
				label:   i18n.New("Top bars in the right span", "Barras superiores no vão direito"),
			},
			bars:     func(s *Scenario) *beam.Bars { return &s.RightSpanBars },
			opposite: func(s *Scenario) *beam.Bars { return &s.RightSpanTopBars },
			exists:   checkedRightSpan,
		},
	}
}

// furtherGivenParams are the two faces of each further section.
func furtherGivenParams() (params []*Param) {
	for _, section := range furtherSections() {
		tension, compression := section.tension, section.compression
		tension.help = i18n.New("in tension there", "barras tracionadas nessa seção")
		tension.kind = barGroup{field: section.bars}
		tension.only = section.exists

		compression.help = i18n.New(
			"compressed there; 2x12.5 if not given",
			"barras comprimidas nessa seção; 2x12,5 se omitidas")
		compression.kind = barGroup{field: section.opposite}
		compression.only = &condition{
			reads: with(section.exists.reads, tension.name),
			holds: func(s *Scenario) bool { return section.exists.holds(s) && section.bars(s).Count > 0 },
			text:  i18n.New("with a given height and %s", "com a altura e as %s informadas", tension.inWords()),
		}
		params = append(params, tension, compression)
	}
	return params
}
