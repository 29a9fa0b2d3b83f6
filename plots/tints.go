//go:build !js

package plots

import "github.com/transferbeam/transferbeam/study"

// tileLook is how a map shows a rule. The letter says it all, for a page printed in grey.
type tileLook struct {
	rule   study.Rule
	letter string
	tint   uint32
}

// tileLooks are the same in every map and in both languages, and stand in the order of a legend. The tints are light
// enough for black text, and stay apart under protanopia and deuteranopia.
var tileLooks = []tileLook{
	{rule: study.Flexure, letter: "F", tint: 0xb4bfb5},
	{rule: study.Ductility, letter: "X", tint: 0xdaadd0},  // x/d
	{rule: study.SteelRatio, letter: "A", tint: 0xf9e884}, // As
	{rule: study.BarLayout, letter: "B", tint: 0xf6efa6},
	{rule: study.Tie, letter: "T", tint: 0xd27d6c},
	{rule: study.ShearStrut, letter: "V", tint: 0xe69e66}, // VRd2
	{rule: study.Stirrups, letter: "S", tint: 0x70b88a},
	{rule: study.Deflection, letter: "D", tint: 0x7db1e3},
	{rule: study.Masonry, letter: "M", tint: 0xcfe8fc},
	{rule: study.CrackWidth, letter: "W", tint: 0xac91f2}, // wk
	{rule: study.LateralStability, letter: "L", tint: 0xc3dba7},
	{rule: study.MinHeight, letter: "H", tint: 0xeef1d7},
	failingLook,
}

// failingLook is that of a beam that does not pass, whatever its status. It has no rule.
var failingLook = tileLook{letter: "–", tint: 0xffffff}

// lookOf takes any other reason, such as that of a deep beam, for a failure.
func lookOf(r study.Rule) tileLook {
	for _, l := range tileLooks {
		if l.rule == r {
			return l
		}
	}
	return failingLook
}
