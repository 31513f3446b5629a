<?xml version="1.0" encoding="UTF-8"?>
<!-- From inky.py of pimoroni/inky.
     No rating was found: the maxima are the driver's levels, and 0 to 40 °C is assumed. -->
<panel id="inky-phat" title="Pimoroni Inky pHAT, red, 212 x 104" chip="ssd1675a" width="104" height="212" colors="bwr">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vsh2" default="5.4"/>
  <rail name="vcom" default="-1.5"/>
  <rail name="gate" default="20"/>
</panel>
