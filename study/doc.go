// Package study sizes and checks whole beams.
//
// Size finds the least height of one scenario, or checks the height that it
// gives. Solve answers the reverse question. Each and Run size a whole grid on
// workers, in order.
//
// A beam that fails is a Result with that Status; only bad input is an error.
// Quantities are in the units of package beam, kN and cm.
package study
