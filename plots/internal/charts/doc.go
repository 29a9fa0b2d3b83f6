// Package charts lays out the charts of a study with gonum, for package plots. Lengths are in typographic points,
// with y upward.
//
// A Picture is a figure that is ready to write. It is a grid of panels inside a frame, which holds the title, the
// legend and the notes. A panel of Curves or of Parity has two rulers: an axis each, with its ticks and the style of
// their labels. Each series in it has a look, which is its colour, its dashes and its marker. A panel of a Map is
// tiles, one for each beam.
//
// A figure for the screen is as tall as its contents need, and gonum draws its axes. A figure for print has a set
// size. The print files search for the grid of panels that is most legible in it, and draw the axes themselves.
//
// The fonts take megabytes, so nothing that is built for GOOS=js may import this package.
package charts
