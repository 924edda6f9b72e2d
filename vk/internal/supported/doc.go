// Package supported stops a build that cannot work with one error that says why. It is empty otherwise.
package supported
