/*
 * point.c
 *		A point's named parts: the map that builds it, its components and its text.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "spatial/crs.h"
#include "value/container.h"
#include "value/errors.h"
#include "value/float_text.h"
#include "value/names.h"
#include "value/utf8.h"

/* Each triple is in the order of the axes. */
typedef enum Key
{
	KEY_X,
	KEY_Y,
	KEY_Z,
	KEY_LONGITUDE,
	KEY_LATITUDE,
	KEY_HEIGHT,
	KEY_CRS,
	KEY_SRID
} Key;

#define KEY_COUNT (KEY_SRID + 1)

static const char *const key_names[KEY_COUNT] = {"x",		 "y",	   "z",	  "longitude",
												 "latitude", "height", "crs", "srid"};

/* Fills in the values of the keys that a point has; false if any value of the map is null. */
static bool
read_keys(CyValue map, CyValue *values)
{
	CyItems entries = cy_items(map);

	for (Key key = 0; key < KEY_COUNT; key++)
		values[key] = cy_null();
	for (uint32 i = 0; i < entries.count; i++)
	{
		int key = cy_name_index(cy_entry_key(&entries, i), key_names, KEY_COUNT);
		CyValue value = cy_entry_value(&entries, i);

		CHECK_FOR_INTERRUPTS();
		if (cy_is_null(value))
			return false;
		if (key < 0)
			continue;
		if (!cy_is_null(values[key]))
			ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
							errmsg("key \"%s\" of a point is given twice", key_names[key])));
		values[key] = value;
	}

	for (Key key = 0; key < KEY_COUNT; key++)
	{
		CyKinds kinds = key == KEY_CRS ? K_STRING : (key == KEY_SRID ? K_INTEGER : K_NUMBER);

		cy_expect(values[key], kinds | K_NULL, key_names[key]);
	}
	return true;
}

/* The system that the map asks for, or NULL. */
static const CyCrs *
stated_crs(CyValue name, CyValue srid)
{
	const CyCrs *crs;

	if (cy_is_null(name) && cy_is_null(srid))
		return NULL;
	if (!cy_is_null(name) && !cy_is_null(srid))
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a point takes crs or srid, but not both")));

	crs = cy_is_null(name) ? cy_crs_numbered(srid.integer) : cy_crs_named(name);
	if (crs == NULL)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("coordinate reference system \"%s\" not recognized",
							   cy_is_null(name) ? psprintf(INT64_FORMAT, srid.integer)
												: cy_string_for_message(name)),
						errhint("The systems are wgs-84 (4326), wgs-84-3d (4979), cartesian (7203) "
								"and cartesian-3d (9157).")));
	return crs;
}

CyValue
cy_point_from_map(CyValue map)
{
	CyValue values[KEY_COUNT];
	const CyValue *axes;
	CyValue third;
	bool is_geographic;
	int dimensions;
	const CyCrs *crs;

	if (!read_keys(map, values))
		return cy_null();

	is_geographic = cy_is_null(values[KEY_X]) || cy_is_null(values[KEY_Y]);
	axes = &values[is_geographic ? KEY_LONGITUDE : KEY_X];
	if (cy_is_null(axes[0]) || cy_is_null(axes[1]))
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a point needs x and y, or longitude and latitude")));
	third = cy_is_null(values[KEY_Z]) ? axes[2] : values[KEY_Z];
	dimensions = cy_is_null(third) ? 2 : 3;

	crs = stated_crs(values[KEY_CRS], values[KEY_SRID]);
	if (crs == NULL)
		crs = cy_crs_of_shape(dimensions, is_geographic);
	if (is_geographic && !crs->is_geographic)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a %s point has no longitude and latitude", crs->name)));
	if (dimensions != crs->dimensions)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a %s point has %d coordinates, not %d", crs->name, crs->dimensions,
							   dimensions)));

	return cy_point_make(crs, (const double[]){cy_as_double(axes[0]), cy_as_double(axes[1]),
											   dimensions == 3 ? cy_as_double(third) : 0});
}

bool
cy_names_point_component(CyValue name)
{
	return cy_name_index(name, key_names, KEY_COUNT) >= 0;
}

CyValue
cy_point_component(CyValue point, CyValue name)
{
	const CyCrs *crs = cy_point_crs(point);
	int key = cy_name_index(name, key_names, KEY_COUNT);
	int axis = key >= KEY_LONGITUDE && crs->is_geographic ? key - KEY_LONGITUDE : key;

	if (key == KEY_CRS)
		return cy_cstring(crs->name);
	if (key == KEY_SRID)
		return cy_integer(crs->srid);
	if (axis < 0 || axis >= crs->dimensions)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("a %s point has no component \"%s\"", crs->name,
							   cy_string_for_message(name))));
	return cy_float(cy_point_coordinate(point, axis));
}

static void
append_coordinates(StringInfo out, CyValue point)
{
	for (int axis = 0; axis < cy_point_dimensions(point); axis++)
	{
		appendStringInfo(out, "%s%c: ", axis == 0 ? "" : ", ", 'x' + axis);
		cy_append_float(out, cy_point_coordinate(point, axis));
	}
}

void
cy_point_append_output(StringInfo out, CyValue point)
{
	appendStringInfo(out, "point({srid: %d, ", cy_point_srid(point));
	append_coordinates(out, point);
	appendStringInfoString(out, "})");
}

void
cy_point_append_string(StringInfo out, CyValue point)
{
	appendStringInfoString(out, "point({");
	append_coordinates(out, point);
	appendStringInfo(out, ", crs: '%s'})", cy_point_crs(point)->name);
}
