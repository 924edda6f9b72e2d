/* The size of the benchmarks' own windows. */
#pragma once

enum { WIDTH = 640, HEIGHT = 480 };
