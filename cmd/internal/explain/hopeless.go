package explain

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// beyondSteel reports whether a weak section needs steel so far over the cap that the figure would mislead.
func beyondSteel(b *study.Bending) bool {
	allowed := codeSteelRatio * b.Section.Bw * b.Section.H
	needed := b.Required.As + b.Required.Asc
	return b.Capacity.MRd < b.Md && needed > advice.FarOver*allowed
}

// TooSmall takes the place of the bars and checks of a beam that is hopeless. It is empty for any other.
func TooSmall(r *study.Result, l i18n.Lang) string {
	if !advice.Hopeless(r) {
		return ""
	}
	moment := max(r.Main.Md, r.Support.Md) / beam.KNm
	text := l.T("No bars that fit would come near Md = %.0f kN·m, so none are shown.",
		"Nenhuma armadura que caiba chegaria perto de Md = %.0f kN·m, por isso não há detalhamento.", moment)
	h := advice.HeightThatWorks(r)
	if h == 0 {
		return text + l.T(" No depth up to %v m passes with this width.",
			" Nenhuma altura até %v m atende com esta largura.", advice.Deepest/beam.M)
	}
	return text + l.T(
		" With this width it needs a depth of %v cm.",
		" Com esta largura, a viga precisa de %v cm de altura.",
		h)
}
