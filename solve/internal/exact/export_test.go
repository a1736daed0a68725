package exact

import "flag"

// Days scales the tests on random days.
var Days = flag.Uint64("days", 800, "how many random tiny days to hold against the brute force")
