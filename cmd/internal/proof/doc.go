// Package proof holds only tests: they run seeded random ships through check
// and index. Run many with make proof.
package proof
