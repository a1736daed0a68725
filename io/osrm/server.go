package osrm

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	mostTries     = 5
	mostTimeouts  = 2
	longestAnswer = 16 << 20
)

var errTooBig = errors.New("too many cells")

type server struct {
	address *url.URL
	client  *http.Client
	pause   time.Duration
}

func (c Client) server() (*server, error) {
	text := strings.TrimSpace(c.URL)
	if !strings.Contains(text, "://") {
		text = "http://" + text
	}
	address, err := url.Parse(text)
	if err != nil || address.Hostname() == "" || address.Scheme != "http" && address.Scheme != "https" {
		return nil, &Error{Kind: BadAddress, Server: c.URL}
	}
	address.Path = strings.TrimRight(address.Path, "/")
	client := &http.Client{
		Timeout:       cmp.Or(c.Timeout, DefaultTimeout),
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	return &server{address, client, cmp.Or(c.firstPause, 200*time.Millisecond)}, nil
}

func (s *server) failure(kind Failure, detail string) *Error {
	return &Error{Kind: kind, Server: s.address.Scheme + "://" + s.address.Host + s.address.Path, Detail: detail}
}

// ask fills in one block, and tries again after a failure that may pass.
func (s *server) ask(ctx context.Context, t *table, b block) error {
	timeouts := 0
	for try, pause := 1, s.pause; ; try, pause = try+1, 2*pause {
		mayPass, err := s.askOnce(ctx, t, b)
		if failure, ok := errors.AsType[*Error](err); ok && failure.Kind == TimedOut {
			timeouts++
		}
		if err != nil && ctx.Err() != nil {
			return ctx.Err()
		}
		if !mayPass || try == mostTries || timeouts == mostTimeouts {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
	}
}

func (s *server) askOnce(ctx context.Context, t *table, b block) (mayPass bool, err error) {
	response, body, err := s.get(ctx, s.request(t, b))
	if err != nil {
		if network, ok := errors.AsType[net.Error](err); ok && network.Timeout() {
			return true, s.failure(TimedOut, s.client.Timeout.String())
		}
		for errors.Unwrap(err) != nil {
			err = errors.Unwrap(err) // the outer ones quote the whole request
		}
		return true, s.failure(NoConnection, err.Error())
	}
	var a answer
	malformed := json.Unmarshal(body, &a) != nil || a.Code == ""
	switch status := response.code; {
	case b.cells() > 1 && (a.Code == "TooBig" || status == http.StatusRequestURITooLong):
		return false, errTooBig
	case status != http.StatusOK || !malformed && a.Code != "Ok":
		detail := strings.TrimSpace(cmp.Or(a.Code, "HTTP "+response.text) + " " + a.Message)
		return status >= http.StatusInternalServerError || status == http.StatusTooManyRequests, s.failure(Refused, detail)
	case malformed || !a.fits(b):
		return true, s.failure(BadAnswer, "")
	}
	a.copyTo(t, b)
	return false, nil
}

type status struct {
	code int
	text string
}

func (s *server) get(ctx context.Context, address string) (status, []byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return status{}, nil, err
	}
	request.Header.Set("User-Agent", "despacho")
	response, err := s.client.Do(request)
	if err != nil {
		return status{}, nil, err
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(io.LimitReader(response.Body, longestAnswer))
	return status{response.StatusCode, response.Status}, body, err
}

// request returns the address that asks for a block. The service wants at least two coordinates.
func (s *server) request(t *table, b block) string {
	var coordinates []string
	list := func(rows []int) string {
		indexes := make([]string, len(rows))
		for i, row := range rows {
			indexes[i] = strconv.Itoa(len(coordinates))
			coordinates = append(coordinates, t.Points[row].String())
		}
		return strings.Join(indexes, ";")
	}
	query, sources := "annotations=duration,distance", list(b.from)
	if len(b.from) == 1 || !slices.Equal(b.from, b.to) {
		query += "&sources=" + sources + "&destinations=" + list(b.to)
	}
	address := *s.address
	address.Path += "/table/v1/driving/" + strings.Join(coordinates, ";")
	address.RawQuery = strings.TrimPrefix(address.RawQuery+"&"+query, "&")
	return address.String()
}
