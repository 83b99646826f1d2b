// warning: before it is given a value
procedure p;
var x: longint;
begin
  halt(x or 1); // HERE
end;
begin p end.
