package grid

import "bytes"

// localName returns a tag's name without its namespace.
func localName(tag []byte) []byte {
	from := 0
	for i, b := range tag {
		switch {
		case b == ':' || b == '/' && i == 0:
			from = i + 1
		case b <= ' ' || b == '/':
			return tag[from:i]
		}
	}
	return tag[from:]
}

func attribute(tag []byte, name string) []byte {
	for at := len(name) + 1; at+1 < len(tag); at++ {
		if tag[at] == '=' && tag[at-1] == name[len(name)-1] && tag[at-len(name)-1] <= ' ' && string(tag[at-len(name):at]) == name {
			value, _, _ := bytes.Cut(tag[at+2:], tag[at+1:at+2])
			return value
		}
	}
	return nil
}

// digits returns the number in the text, or 0 if it is no number of up to seven digits.
func digits(text []byte) int {
	number := 0
	for _, digit := range text {
		if digit-'0' > 9 || len(text) > 7 {
			return 0
		}
		number = number*10 + int(digit-'0')
	}
	return number
}
