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
	compressed, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, damagedArchive(err)
	}
	return b.unpack(compressed)
}

// unpack decompresses one entry of an archive. All entries of a model share one size limit.
func (b *builder) unpack(compressed io.Reader) ([]byte, error) {
	limit := min(max(SmallArchive, MaxExpansion*b.fileSize), MaxFileSize)
	content, err := io.ReadAll(io.LimitReader(compressed, limit-b.unpacked+1))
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
