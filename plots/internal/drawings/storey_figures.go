package drawings

// silhouette is something of a known size that gives a storey its scale.
// It is drawn in cm, from its left end on the floor, with y downward.
type silhouette struct {
	name          string
	width, height float64
	shapes        string
}

func person() silhouette {
	return silhouette{name: "person", width: 52, height: 175, shapes: `<g fill="#5f6f7f">` +
		`<ellipse cx="26" cy="-163" rx="10" ry="12"/>` +
		`<path d="M17-148h18q12 1 13 13l4 50q-3 6-7 0l-5-43-1 44-2 78 5 6h-13l-2-78h-2l-2 78h-13l5-6-2-78-1-44` +
		`-5 43q-4 6-7 0l4-50q1-12 13-13z"/></g>`}
}

func carFromTheSide() silhouette {
	return silhouette{name: "car", width: 410, height: 150, shapes: `` +
		`<path fill="#a9b8c6" d="M10-24q-10-4-10-22l4-42q2-10 10-16l30-34q8-9 26-10 80-5 140 0 20 2 36 14l50 36` +
		`q66 6 98 20 14 7 16 28v14q0 12-14 12z"/>` +
		`<path fill="#f3f7fa" d="M52-102l22-30q4-5 14-6l62-2v40zM160-140l46 2q18 1 30 10l38 30-114-2z"/>` +
		`<path fill="#f3f7fa" d="M372-77q22 5 29 17-22 0-29-17z"/>` +
		`<path fill="none" stroke="#8799aa" stroke-width="2" d="M155-98v66M276-94q6 30-2 62M168-86h18M100-88h18"/>` +
		`<g fill="#dde2e7" stroke="#4a5866" stroke-width="15">` +
		`<circle cx="76" cy="-32" r="24.5"/><circle cx="330" cy="-32" r="24.5"/></g>`}
}

func carFromTheFront() silhouette {
	return silhouette{name: "car", width: 196, height: 150, shapes: `` +
		`<path fill="#4a5866" d="M14-30h26v25q0 5-5 5h-16q-5 0-5-5zM156-30h26v25q0 5-5 5h-16q-5 0-5-5z"/>` +
		`<path fill="#a9b8c6" d="M18-20q-8 0-8-10v-44q0-14 12-24l16-40q4-10 16-11 44-2 88 0 12 1 16 11l16 40` +
		`q12 10 12 24v44q0 10-8 10zM0-108h18v12h-14q-4-2-4-12zM196-108h-18v12h14q4-2 4-12z"/>` +
		`<path fill="#f3f7fa" d="M35-100l12-33q2-6 10-6h82q8 0 10 6l12 33zM20-78l32 5 4 12h-30q-7-2-6-17z` +
		`M176-78l-32 5-4 12h30q7-2 6-17z"/>` +
		`<path fill="#6f8091" d="M64-70h68l-4 10h-60zM52-44h92l6 14h-104z"/>`}
}

// figureMargin is the free floor on each side of a silhouette, in pixels.
const figureMargin = 5

// drawFigures stands a person under the beam, and a car beside them. The car turns to face us if it is short
// of room, and failing that it parks wherever the floor is free.
func (s *storey) drawFigures() {
	underBeam := stretch{from: s.left, to: s.right}
	anywhere := stretch{from: sceneLeft, to: sceneRight}
	if s.stand(underBeam, carFromTheSide(), person()) || s.stand(underBeam, carFromTheFront(), person()) {
		return
	}
	if !s.stand(underBeam, person()) {
		s.stand(anywhere, person())
	}
	if !s.stand(anywhere, carFromTheSide()) {
		s.stand(anywhere, carFromTheFront())
	}
}

// stand draws silhouettes side by side at the first free place in a stretch, and reports whether there was one.
func (s *storey) stand(within stretch, figures ...silhouette) bool {
	const step = 2
	var width, height float64
	for _, f := range figures {
		width += f.width*s.scale + 2*figureMargin
		height = max(height, f.height*s.scale)
	}
	for x := within.from; x+width <= within.to; x += step {
		room := box{left: x, right: x + width, top: s.floor - height, bottom: s.floor}
		if s.free(room) {
			s.avoid(room)
			s.drawSilhouettes(x, figures)
			return true
		}
	}
	return false
}

func (s *storey) drawSilhouettes(x float64, figures []silhouette) {
	for _, f := range figures {
		s.printf(`<g data-part="%s" transform="translate(%.1f %.1f) scale(%.4f)">%s</g>`,
			f.name, x+figureMargin, s.floor, s.scale, f.shapes)
		x += f.width*s.scale + 2*figureMargin
	}
}
