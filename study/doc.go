// Package study sizes and checks whole beams.
//
// Size finds the least height of one scenario, or checks the height that it
// gives. Solve answers the reverse question. Each and Run size a whole grid on
// workers, in order.
//
// A beam that fails is a Result with that Status; only bad input is an error.
// Quantities are in the units of package beam, kN and cm.
//
// # The beam
//
// A bay is a span or an overhang. A lone span is one bay, and a frame, or continuous beam, up to three.
// A pattern is one way in which a bay may be loaded, and an envelope the worst of its patterns.
// A critical section is a place where the moment peaks, and which has bars of its
// own. It sags, with its tension bars at the bottom, or hogs, with them at the top.
// A shear span is a stretch between two changes of loading, with stirrups of its own.
// A bearing is a support, and a column is seated if it stands over one.
//
// A layout is the bars of every critical section, and a candidate a layout with its stirrups.
// A Check sets a demand against a capacity, and their ratio is its utilization. A layout is sound
// if it passes every check of strength and detailing; it may still deflect or crack too much.
// A Warning changes no height. A proviso is a warning without whose cure the beam is not adequate.
//
// # The four steps
//
// Analyse turns a scenario and a height into forces, and knows nothing of bars.
// Propose turns forces into candidates, and does not know which is best.
// Evaluate turns forces and one candidate into checks: it alone says what is adequate.
// Choose searches over heights and candidates, and holds no formula.
// The files of each step start with its name. What differs between a lone span and a frame is in strategy.go.
//
// # The search
//
// Choose tries the heights in turn, and at each finds the lightest layout by branch and bound. It branches on the
// size of bar, then for each section on the count of tension bars, which is a row, and then on the count of compression
// bars. The incumbent is the best layout so far. A bound is a best case for a whole branch: if even that fails, or
// cannot beat the incumbent, the branch is cut. So bounds never say that anything passes, and can be switched off.
package study
