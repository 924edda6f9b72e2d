// Package standin has no API. Its folders hold stand-ins for the GPUs that a test machine lacks, and
// "make test-drivers" runs its tests. They compile glvk's pipelines with those GPUs' real drivers, and draw as on
// a discrete card and on the barest devices.
package standin
