package drawings

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// stirrupZone is one or more of a result's Zones, in a row, that have the same stirrups.
type stirrupZone struct {
	stretch
	stirrups    beam.Stirrups
	first, last int // their numbers in the table of stirrups
}

func joinZones(zones []study.Zone) (joined []stirrupZone) {
	for i := range zones {
		z := &zones[i]
		if i == 0 || z.Stirrups != zones[i-1].Stirrups {
			joined = append(joined, stirrupZone{stretch: stretch{from: z.From}, stirrups: z.Stirrups, first: i + 1})
		}
		open := &joined[len(joined)-1]
		open.to, open.last = z.To, i+1
	}
	return joined
}

// drawZone draws the stirrups of a zone, and names them below the beam. A short zone gets only its number.
func (e *elevation) drawZone(z *stirrupZone) {
	const (
		mostStirrups = 300 // more would run together
		labelDrop    = 11
	)
	length := z.to - z.from
	stirrups := min(math.Ceil(length/z.stirrups.Spacing), mostStirrups)
	for i := range int(stirrups) {
		x := e.x(z.from + length*(float64(i)+0.5)/stirrups)
		e.path(stirrupPen+` stroke-width="0.7"`, pt(x, e.top+e.cover), pt(x, e.soffit()-e.cover))
	}

	name := e.zoneLabel(z)
	if e.tooShortToName(z) {
		name = e.zoneNumber(z) // the key gives the rest
	}
	from, to := e.x(z.from), e.x(z.to)
	y := e.soffit() + zoneDimensionDrop
	e.dimensionAcross(from, to, y, "")
	e.place(plain(name), pt((from+to)/2, y+labelDrop), pt((from+to)/2, y-labelDrop))
}

func (e *elevation) zoneLabel(z *stirrupZone) string {
	return e.lang.T("%d legs %s", "%d ramos %s", z.stirrups.Legs, stirrupLabel(z.stirrups, e.lang))
}

func (e *elevation) zoneNumber(z *stirrupZone) string {
	if z.first == z.last {
		return e.lang.F("%d", z.first)
	}
	return e.lang.F("%d–%d", z.first, z.last)
}

func (e *elevation) tooShortToName(z *stirrupZone) bool {
	const numberRoom = 16 // for the number of a neighbour that is shorter than it
	return e.x(z.to)-e.x(z.from) < e.widthOf(plain(e.zoneLabel(z)))+numberRoom
}

// drawZoneKey gives the stirrups of each zone with its places, unless one zone takes the whole beam.
func (e *elevation) drawZoneKey(zones []stirrupZone) {
	if len(zones) == 1 {
		return
	}
	for i := range zones {
		z := &zones[i]
		e.note(e.lang.T("Stirrups %s: %s, from %.2f to %.2f m", "Estribos %s: %s, de %.2f a %.2f m",
			e.zoneNumber(z), e.zoneLabel(z), z.from/beam.M, z.to/beam.M))
	}
}
