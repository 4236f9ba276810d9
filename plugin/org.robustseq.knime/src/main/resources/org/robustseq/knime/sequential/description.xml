<intro>
<p>After the pilot, looks at the observations one at a time, and stops at the first size at which the interval is no wider than
± a given precision. Until then it asks for one more, and gives the size at which it expects to end.</p>
<p><b>When to use it.</b> Where each measurement is dear and its result is known before the next is made. If measurements come
in batches, use the Three-Stage Planner.</p>
<p><b>What it assumes.</b> The observations are independent, come from a process that does not drift, and are in the order of
collection. A Note and a warning tell of a drift, of skew and of ties. It can allow for rounded readings, work on logarithms, and
take readings such as &lt;0.05 from a text column.</p>
<p><b>Coverage.</b> A rule that stops as soon as the spread looks small covers too little in small plans. The default rule,
Corrected, takes a few more observations to make up for that.</p>
</intro>
