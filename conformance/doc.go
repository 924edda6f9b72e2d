// Package conformance checks the built driver against software that others wrote. It has only tests, which
// "make conformance" runs.
//
// piglit.txt lists tests of piglit, and programs.txt real programs whose pictures must match llvmpipe's.
// expected.txt names the cases that fail, and why. It excuses a wrong result, and never a crash or a hang.
// Any other failure fails the run. notes.md has the evidence about the programs.
package conformance
