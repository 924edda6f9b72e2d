// Package standin has no API. Its folders hold stand-ins for the GPUs that a test machine lacks, and its
// test, which "make test-drivers" runs, compiles glvk's pipelines with those GPUs' real drivers.
package standin
