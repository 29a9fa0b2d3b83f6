// Package proof holds only tests. They check sized beams by numerical
// integration, of the section in fibres and of the span in short steps, and
// share no formula with the code that they check. Units are kN and cm.
package proof
