// error: outside the array
var a: array[1..3] of longint;
begin
  a[paramcount + 5] := 1; // HERE
end.
