// Package xclient speaks just enough of the X11 protocol for tests to make windows on their own
// Xvfb, and to see what is in them. Only tests may import it.
package xclient

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"io"
	"net"
	"slices"
	"strings"
	"testing"
)

// The opcodes of the core protocol.
const (
	createWindow    = 1
	destroyWindow   = 4
	mapWindow       = 8
	unmapWindow     = 10
	configureWindow = 12
	getGeometry     = 14
	changeProperty  = 18
	getInputFocus   = 43
	getImage        = 73
)

var order = binary.LittleEndian

// A Client is a connection that ends with its test. Each method returns once the server has acted.
type Client struct {
	tb           testing.TB
	connection   net.Conn
	root, nextID uint32
}

// Connect connects to a display that package xvfb started.
func Connect(tb testing.TB, display string) *Client {
	tb.Helper()
	connection, err := net.Dial("unix", "/tmp/.X11-unix/X"+strings.TrimPrefix(display, ":"))
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = connection.Close() })
	c := &Client{tb: tb, connection: connection}
	c.write([]byte{'l', 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0}) // little-endian, protocol 11.0, no authorization
	head := c.read(8)
	setup := c.read(4 * int(order.Uint16(head[6:])))
	if head[0] != 1 {
		tb.Fatalf("the X server refuses the connection: %s", setup)
	}
	// The first screen follows 32 fixed bytes, the vendor's padded name, and 8 bytes for each pixmap format.
	vendorSize := (int(order.Uint16(setup[16:])) + 3) &^ 3
	formats := int(setup[21])
	firstScreen := setup[32+vendorSize+8*formats:]
	c.nextID = order.Uint32(setup[4:])
	c.root = order.Uint32(firstScreen)
	return c
}

func (c *Client) write(data []byte) {
	if _, err := c.connection.Write(data); err != nil {
		c.tb.Fatal(err)
	}
}

func (c *Client) read(size int) []byte {
	data := make([]byte, size)
	if _, err := io.ReadFull(c.connection, data); err != nil {
		c.tb.Fatal(err)
	}
	return data
}

func (c *Client) send(opcode, detail byte, words ...uint32) {
	request := []byte{opcode, detail}
	request = order.AppendUint16(request, uint16(1+len(words)))
	for _, word := range words {
		request = order.AppendUint32(request, word)
	}
	c.write(request)
}

// ask sends a request and returns its reply: the fixed 32 bytes, and the rest.
func (c *Client) ask(opcode, detail byte, words ...uint32) (head, rest []byte) {
	c.send(opcode, detail, words...)
	const (
		failure = 0
		reply   = 1
	)
	for head == nil || head[0] > reply { // the rest are events
		head = c.read(32)
	}
	if head[0] == failure {
		c.tb.Fatalf("X error %d from request %d", head[1], head[10])
	}
	return head, c.read(4 * int(order.Uint32(head[4:])))
}

// do sends a request that has no reply, and waits for the server with a round trip.
func (c *Client) do(opcode byte, words ...uint32) {
	c.send(opcode, 0, words...)
	c.ask(getInputFocus, 0)
}

func pair(low, high int) uint32 { return uint32(low) | uint32(high)<<16 }

// NewWindow shows a window at the top left of the screen.
func (c *Client) NewWindow(width, height int) uint32 {
	c.nextID++
	c.do(createWindow, c.nextID, c.root, 0, pair(width, height), 0, 0, 0)
	c.Show(c.nextID)
	return c.nextID
}

// Screen returns the root window, whose picture is the whole screen.
func (c *Client) Screen() uint32 { return c.root }

// SetDPI tells the programs that start later how dense the screen is.
func (c *Client) SetDPI(dpi int) {
	const (
		resourceManager = 23
		stringType      = 31
	)
	text := fmt.Appendf(nil, "Xft.dpi:%7d\n", dpi)
	words := []uint32{c.root, resourceManager, stringType, 8, uint32(len(text))}
	for word := range slices.Chunk(text, 4) {
		words = append(words, order.Uint32(word))
	}
	c.do(changeProperty, words...)
}

// Show maps a window.
func (c *Client) Show(window uint32) { c.do(mapWindow, window) }

// Hide unmaps a window, as a window manager does to minimise it.
func (c *Client) Hide(window uint32) { c.do(unmapWindow, window) }

// Destroy destroys a window.
func (c *Client) Destroy(window uint32) { c.do(destroyWindow, window) }

// Resize changes a window's size.
func (c *Client) Resize(window uint32, width, height int) {
	const widthAndHeight = 0xc
	c.do(configureWindow, window, widthAndHeight, uint32(width), uint32(height))
}

// Picture returns what a window shows.
func (c *Client) Picture(window uint32) *image.RGBA {
	const zPixmap = 2
	geometry, _ := c.ask(getGeometry, 0, window)
	width := int(order.Uint16(geometry[16:]))
	height := int(order.Uint16(geometry[18:]))
	_, pixels := c.ask(getImage, zPixmap, window, 0, pair(width, height), ^uint32(0))
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		picture.SetRGBA(i%width, i/width, color.RGBA{R: pixels[4*i+2], G: pixels[4*i+1], B: pixels[4*i], A: 255})
	}
	return picture
}
