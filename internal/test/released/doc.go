// Package released has the test that every exported name of the last release still exists, with its type.
//
// names.txt lists them. After a release, renew it from a checkout of that commit:
//
//	go test ./internal/test/released -release /path/to/checkout
package released
