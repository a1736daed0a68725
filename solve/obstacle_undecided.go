package solve

// Undecided is the obstacle of a method that ended without settling whether one cheaper plan is valid: its bags were too
// hard to pack, or rounding error got in the way.
const Undecided Obstacle = "undecided"
