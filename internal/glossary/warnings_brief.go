package glossary

import "github.com/transferbeam/transferbeam/beam"

// These word in about a line the warnings that are neither provisos nor alerts.

func briefBracing(w stated) string {
	if w.r.Scenario.Upstand > 0 {
		return w.T("Its top, above the slab, must be held sideways.", "O topo, acima da laje, exige travamento lateral.")
	}
	return w.T("A slab or cross beams must hold it sideways.", "Exige travamento lateral por laje ou vigas.")
}

func briefRestraint(w stated) string {
	if w.r.Scenario.Supports == beam.Framed {
		return w.T("Each supporting column must resist %v kN·m.", "Cada pilar de apoio deve resistir a %v kN·m.",
			RoundUp(w.needed))
	}
	return w.T("A restrained end must resist %v kN·m: no ordinary column can.",
		"O engaste deve resistir a %v kN·m: um pilar comum não basta.", RoundUp(w.needed))
}

func briefStocky(w stated) string {
	return w.T("The span is only %.2f depths: confirm it by strut and tie.",
		"O vão tem só %.2f alturas: verifique por bielas e tirantes.", w.value)
}

func briefNearSupport(w stated) string {
	return w.T("A column is %.0f cm from a support: confirm it by strut and tie.",
		"Pilar a %.0f cm do apoio: verifique por bielas e tirantes.", w.value)
}

func briefWallDeflection(w stated) string {
	return w.T("Masonry walls above could crack (%.1f mm against %.1f).",
		"Alvenaria acima pode fissurar (%.1f mm contra %.1f).", w.value, w.needed)
}

func briefWallRotation(w stated) string {
	return w.T("Masonry walls above could crack (%.2f mrad against %.2f).",
		"Alvenaria acima pode fissurar (%.2f mrad contra %.2f).", w.value, w.needed)
}
