// Package proof holds only tests. They check sized beams by numerical
// integration, of the section in fibres and of the span in short steps, and by
// the statics of a truss. They share no formula with the code that they check.
// One sets the design resistance against laboratory tests. Units are kN and cm.
package proof
