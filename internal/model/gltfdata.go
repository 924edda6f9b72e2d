package model

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"math"
	"net/url"
	"path/filepath"
	"strings"
)

// A gltfComponent is a type of number, by its GL enum.
type gltfComponent int

const (
	gltfByte          gltfComponent = 5120
	gltfUnsignedByte  gltfComponent = 5121
	gltfShort         gltfComponent = 5122
	gltfUnsignedShort gltfComponent = 5123
	gltfUnsignedInt   gltfComponent = 5125
	gltfFloat         gltfComponent = 5126
)

var (
	gltfComponentSizes = map[gltfComponent]int{
		gltfByte:          1,
		gltfUnsignedByte:  1,
		gltfShort:         2,
		gltfUnsignedShort: 2,
		gltfUnsignedInt:   4,
		gltfFloat:         4,
	}
	gltfWidths = map[string]int{"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4}
)

// read returns the number at the start of data, and the value that stands for 1 if it is normalized.
func (c gltfComponent) read(data []byte) (value, one float64) {
	switch c {
	case gltfByte:
		return float64(int8(data[0])), math.MaxInt8
	case gltfUnsignedByte:
		return float64(data[0]), math.MaxUint8
	case gltfShort:
		return float64(int16(binary.LittleEndian.Uint16(data))), math.MaxInt16
	case gltfUnsignedShort:
		return float64(binary.LittleEndian.Uint16(data)), math.MaxUint16
	case gltfUnsignedInt:
		return float64(binary.LittleEndian.Uint32(data)), math.MaxUint32
	default:
		return float64(math.Float32frombits(binary.LittleEndian.Uint32(data))), 1
	}
}

// An accessor is a list of vectors, all within its data. The zero value is empty.
type accessor struct {
	data       []byte
	count      int
	width      int // components in an element
	size       int // bytes in a component
	stride     int // bytes from one element to the next
	component  gltfComponent
	normalized bool
}

func (a *accessor) at(index int) (vector [4]float64) {
	for i := range a.width {
		value, one := a.component.read(a.data[index*a.stride+i*a.size:])
		if a.normalized && a.component != gltfFloat {
			value = max(value/one, -1)
		}
		vector[i] = value
	}
	return vector
}

func (a *accessor) atOr(index int, otherwise [4]float64) [4]float64 {
	if index >= a.count {
		return otherwise
	}
	return a.at(index)
}

func (a *accessor) element(index int) []byte { return a.data[index*a.stride:][:a.width*a.size] }

// attribute returns the accessor of that name, which is empty if there is none.
func (r *gltfReader) attribute(attributes map[string]int, name string) accessor {
	if index, ok := attributes[name]; ok {
		return r.accessor(index)
	}
	return accessor{}
}

func (r *gltfReader) accessor(index int) accessor {
	if a, known := r.accessors[index]; known {
		return a
	}
	given := lookUp(r, "accessor", r.doc.Accessors, index)
	a := accessor{
		count:      given.Count,
		width:      gltfWidths[given.Type],
		component:  gltfComponent(given.ComponentType),
		normalized: given.Normalized,
	}
	if given.BufferView != nil {
		a = r.attach(index, a, *given.BufferView, given.ByteOffset)
	}
	if given.BufferView == nil || given.Sparse != nil {
		a = r.fillSparse(index, a)
	}
	r.accessors[index] = a
	return a
}

// packTightly sets an accessor's size and stride for elements without gaps. It reports whether the type and
// the count are valid.
func (r *gltfReader) packTightly(index int, a *accessor) bool {
	a.size = gltfComponentSizes[a.component]
	a.stride = a.width * a.size
	switch {
	case a.stride == 0 || a.count < 0:
		r.fail("accessor %d has no valid type or count", index)
	case a.count > 3*MaxElements:
		r.fail("accessor %d: %s", index, causeTooLarge)
	}
	return r.err == nil
}

// attach gives an accessor its data.
func (r *gltfReader) attach(index int, a accessor, view, offset int) accessor {
	data, stride := r.bufferView(view)
	if !r.packTightly(index, &a) {
		return accessor{}
	}
	elementSize := a.stride
	a.stride = max(stride, elementSize)
	room := len(data) - offset
	startsInside := offset >= 0 && room >= 0
	// This divides because count times stride could overflow.
	endsInside := a.count == 0 || room >= elementSize && a.count-1 <= (room-elementSize)/a.stride
	if !startsInside || !endsInside {
		r.fail("accessor %d claims %d elements, more than its buffer view holds", index, a.count)
		return accessor{}
	}
	a.data = data[offset:]
	return a
}

// fillSparse returns a copy of base with the accessor's sparse values applied. If base has no data, the other
// elements are zero.
func (r *gltfReader) fillSparse(index int, base accessor) accessor {
	a := base
	if !r.packTightly(index, &a) {
		return accessor{}
	}
	var sparseIndices, values accessor
	if sparse := r.doc.Accessors[index].Sparse; sparse != nil {
		sparseIndices = accessor{count: sparse.Count, width: 1, component: gltfComponent(sparse.Indices.ComponentType)}
		sparseIndices = r.attach(index, sparseIndices, sparse.Indices.BufferView, sparse.Indices.ByteOffset)
		values = accessor{count: sparse.Count, width: a.width, component: a.component}
		values = r.attach(index, values, sparse.Values.BufferView, sparse.Values.ByteOffset)
	}
	if a.count > r.bytesLoaded {
		r.fail("accessor %d claims %d elements, and has no data", index, a.count)
	}
	if !r.countTowardsLimit(0, a.count) {
		return accessor{}
	}
	a.data = make([]byte, a.count*a.stride)
	if base.data != nil {
		for i := range a.count {
			copy(a.element(i), base.element(i))
		}
	}
	for i := range sparseIndices.count {
		target := sparseIndices.at(i)[0]
		if !isIndex(target, a.count) {
			r.fail("accessor %d: sparse index %s is out of range: it has %d elements", index, formatNumber(target), a.count)
			return accessor{}
		}
		copy(a.element(int(target)), values.element(i))
	}
	return a
}

func (r *gltfReader) bufferView(index int) (data []byte, stride int) {
	view := lookUp(r, "buffer view", r.doc.BufferViews, index)
	data = r.buffer(view.Buffer)
	if min(view.ByteOffset, view.ByteLength) < 0 || view.ByteLength > len(data)-view.ByteOffset {
		r.fail("buffer view %d lies outside buffer %d, which has %d bytes: it may be cut short", index, view.Buffer, len(data))
		return nil, 0
	}
	return data[view.ByteOffset:][:view.ByteLength], view.ByteStride
}

func (r *gltfReader) buffer(index int) []byte {
	data, known := r.buffers[index]
	if known || r.err != nil {
		return data
	}
	var err error
	switch uri := lookUp(r, "buffer", r.doc.Buffers, index).URI; {
	case uri == "":
		data = r.binary
	case isDataURI(uri):
		data, err = decodeDataURI(uri)
	default:
		if path := r.files.find(filepath.Dir(r.Path), r.fileName(uri)); path != "" {
			data, err = readFile(path)
		} else {
			err = errors.New(missing(uri))
		}
	}
	if err != nil {
		r.fail("buffer %d: %w", index, err)
	}
	r.buffers[index] = data
	r.bytesLoaded += len(data)
	return data
}

// fileName decodes a URI's percent escapes, unless a file exists under the undecoded name.
func (r *gltfReader) fileName(uri string) string {
	if name, err := url.PathUnescape(uri); err == nil && r.files.find(filepath.Dir(r.Path), uri) == "" {
		return name
	}
	return uri
}

func isDataURI(uri string) bool { return strings.HasPrefix(uri, "data:") }

func decodeDataURI(uri string) ([]byte, error) {
	_, encoded, isBase64 := strings.Cut(uri, ";base64,")
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(encoded, "="))
	if !isBase64 || err != nil {
		return nil, errors.New("its data is not valid base64")
	}
	return data, nil
}
