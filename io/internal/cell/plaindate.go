package cell

// plainDate reads "02/03/2026", "02/03/2026 09:14" and "02/03/2026 09:14:05" without the patterns, which cost a long
// export a fifth of its reading time.
func plainDate(text string) (Date, bool) {
	const shape = "00/00/0000 00:00:00"
	if len(text) != len("00/00/0000") && len(text) != len("00/00/0000 00:00") && len(text) != len(shape) {
		return Date{}, false
	}
	for i := range len(text) {
		if isDigit := text[i] >= '0' && text[i] <= '9'; shape[i] == '0' && !isDigit || shape[i] != '0' && text[i] != shape[i] {
			return Date{}, false
		}
	}
	date := Date{Day: whole(text[:2]), Month: whole(text[3:5]), Year: whole(text[6:10]), Timed: len(text) > 10}
	date.Swappable = date.Month > 0
	text += shape[len(text):]
	hour, minute, second := whole(text[11:13]), whole(text[14:16]), whole(text[17:])
	date.Clock = clockOf(hour, minute, second)
	return date, hour < 24 && minute < 60 && second < 60
}
