/** @fileoverview Shows the OpenAPI document, with no call to any other host. */

SwaggerUIBundle({url: 'api', dom_id: '#api', validatorUrl: null, tryItOutEnabled: true});
