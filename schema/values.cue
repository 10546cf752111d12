package schema

import "time"

// The comment on each value below completes the sentence "write ..." in an
// error message.

// text that is not empty
#Text: string & !=""

// a name without commas, such as DB8S
#ID: string & =~"^[^,\\s]([^,]*[^,\\s])?$"

// a date as year-month-day, such as 2006-03-01
#Date: string & time.Format("2006-01-02")

// a day of the year as month-day, such as 05-15
#Day: string & time.Format("01-02")

// a two-letter country code in capitals, such as SE or GB
#Country: string & =~"^[A-Z]{2}$"

// true or false
#Flag: bool

// a whole number, 0 or more
#Count: int & >=0 & <=1000000

// a whole number
#Integer: int & >=-100000 & <=100000

// a number
#Number: number & >=-1e9 & <=1e9

// a number, 0 or more
#Amount: number & >=0 & <=1e9

// a number above 0
#Positive: number & >0 & <=1e9

// a number from 0 to 1, such as 0.95 for 95 %
#Fraction: number & >=0 & <=1

// a distance in metres
#Metres: number & >=-1e5 & <=1e5

// a length in metres, above 0
#Length: number & >0 & <=1e4

// a height in metres, 0 or more
#Height: number & >=0 & <=1e4

// x in metres, or a frame such as fr24 or fr24+0.3
#X: #Metres | =~"^([Ff][Rr]\\.? ?|#)-?[0-9]+(\\.[0-9]+)? ?([+-] ?[0-9]*\\.?[0-9]+)?$" @go(float64)

// z in metres, or deck for the bulkhead deck
#Z: #Metres | "deck" @go(Level)

// [from, to] along x, such as [26, 36] or [fr30, fr42]
#XRange: [#X, #X]

// [from, to] along y, such as [-7.6, 7.6]
#YRange: [#Metres, #Metres]

// [from, to] along z, such as [0, 1.6] or [1.6, deck]
#ZRange: [#Z, #Z]

// a point as [x, y, z]
#Point: [#X, #Metres, #Metres]

// a point as [x, y] or [x, z]
#LengthwisePoint: [#X, #Metres]

// a point as [y, z]
#SectionPoint: [#Metres, #Metres]

// a point as [x, y, z] in the file's own axes and units
#FilePoint: [#Number, #Number, #Number]

#Side: "port" | "starboard"
