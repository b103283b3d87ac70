module search

go 1.18
