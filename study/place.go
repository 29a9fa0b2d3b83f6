package study

// Place is a part of a continuous beam: a critical section, or a span or overhang that deflects.
// On a span that stands alone it is always MainSpan, and Check.AtSupport tells its restrained end.
type Place uint8

// The places. The left and the right support are those of the main span.
const (
	MainSpan Place = iota
	LeftSupport
	RightSupport
	LeftSpan
	RightSpan
	LeftOverhang
	RightOverhang
)

var placeNames = [...]string{
	MainSpan:      "span",
	LeftSupport:   "left_support",
	RightSupport:  "right_support",
	LeftSpan:      "left_span",
	RightSpan:     "right_span",
	LeftOverhang:  "left_overhang",
	RightOverhang: "right_overhang",
}

// String is the name in results.
func (p Place) String() string {
	if int(p) >= len(placeNames) {
		return ""
	}
	return placeNames[p]
}
