package glsl

// tabulate returns f(0), f(1) and so on to f(n-1), which it calls in that order.
func tabulate[T any](n int, f func(i int) T) []T {
	results := make([]T, n)
	for i := range results {
		results[i] = f(i)
	}
	return results
}

func boolToInt(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
