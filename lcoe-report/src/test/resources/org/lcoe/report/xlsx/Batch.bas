' Runs a file of commands, one a line with tabs between their parts. Each "read" prints a line of cells.
Sub RunBatch()
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden"
  hidden(0).Value = True
  Open Environ("BATCH_IN") For Input As #1
  Open Environ("BATCH_OUT") For Output As #2
  On Error GoTo Failed
  Do While Not EOF(1)
    Line Input #1, entry
    part = Split(entry, Chr(9))
    Select Case part(0)
      Case "open"
        book = StarDesktop.loadComponentFromURL(part(1), "_blank", 0, hidden())
        book.calculateAll()
      Case "set"
        book.Sheets.getByName(part(1)).getCellRangeByName(part(2)).Value = Val(part(3))
      Case "type"
        book.Sheets.getByName(part(1)).getCellRangeByName(part(2)).String = part(3)
      Case "read"
        cells = ""
        For Each row In book.Sheets.getByName(part(1)).getCellRangeByName(part(2)).getDataArray()
          For Each cell In row
            If VarType(cell) = 5 Then cells = cells & Str(cell) & Chr(9) Else cells = cells & cell & Chr(9)
          Next
        Next
        Print #2, cells
      Case "close"
        book.close(True)
    End Select
  Loop
  GoTo Done
Failed:
  Print #2, "failed at " & entry & ": " & Error$
Done:
  Close
  StarDesktop.terminate()
End Sub
