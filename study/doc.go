// Package study sizes and checks whole beams.
//
// Size finds the least height of one scenario, or checks the height that it
// gives. Solve answers the reverse question. Each and Run size a whole grid on
// workers, in order.
//
// A beam that fails is a Result with that Status; only bad input is an error.
// Quantities are in the units of package beam, kN and cm.
//
// # Vocabulary
//
// A critical section is a place where the moment peaks, and which has bars of its
// own. It sags, with its tension bars at the bottom, or hogs, with them at the top.
// A shear span is a stretch between two changes of loading, with stirrups of its own.
// A frame is a continuous beam, and a bay one of its spans or overhangs.
// A candidate is one choice of bars for every critical section, with its stirrups.
// A Check sets a demand against a capacity, and their ratio is its utilization.
//
// # The four steps
//
// Analyse turns a scenario and a height into forces, and knows nothing of bars.
// Propose turns forces into candidates, and does not know which is best.
// Evaluate turns forces and one candidate into checks: it alone says what is adequate.
// Choose walks over heights and candidates, and holds no formula.
// The files of each step start with its name. Bounds only spare Choose work, and can be switched off.
package study
