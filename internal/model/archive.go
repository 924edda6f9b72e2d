package model

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
)

const zipMagic = "PK\x03\x04"

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

func (b *builder) gunzip(data []byte) ([]byte, error) {
	stream, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, damagedArchive(err)
	}
	return b.unpack(stream)
}

// unpack reads all of a stream from an archive. What one model unpacks counts towards one limit.
func (b *builder) unpack(stream io.Reader) ([]byte, error) {
	limit := min(max(SmallArchive, MaxExpansion*b.fileSize), MaxFileSize)
	content, err := io.ReadAll(io.LimitReader(stream, limit-b.unpacked+1))
	b.unpacked += int64(len(content))
	if b.unpacked > limit {
		return nil, fmt.Errorf("the archive unpacks to more than %d MiB, the limit for one of its size", limit>>20)
	}
	if err != nil {
		return nil, damagedArchive(err)
	}
	return content, nil
}

func damagedArchive(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return errors.New("the archive is cut short")
	}
	return fmt.Errorf("the archive is damaged: %w", err)
}
